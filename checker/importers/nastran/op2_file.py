"""pyYeti's reader of OP2 files, taught the version record that MSC writes after the label and each table's name."""

from typing import Any

from pyyeti.nastran.op2 import OP2

_DATE_WORDS = 3  # a file that has a label starts with its date


class Op2File(OP2):  # type: ignore[misc]
    """Each block of data follows a key with its length in words. A key that is not positive ends a run of blocks."""

    def rdop2header(self) -> None:
        """Passes over the date, the label and the version, if the file has them."""
        if self._key() != _DATE_WORDS:
            self.set_position(0)
            return
        self._block()
        while self._key() > 0:
            self._block()
        self._key()

    def rdop2nt(self) -> Any:
        """The name, the trailer and the type of the next table."""
        start = self.file_handle().tell()
        if self._key() > 0:
            name = self._block().decode("latin-1").replace(" ", "")
            after_name = self.file_handle().tell()
            if self._key() > 0:
                self.set_position(after_name)
                _version, trailer, table_type = super().rdop2nt()  # pyYeti takes the version for the name
                return name, trailer, table_type
        self.set_position(start)
        return super().rdop2nt()

    def _key(self) -> int:
        return int(self.rdop2eot()[1])

    def _block(self) -> bytes:
        (length,) = self._Str4.unpack(self.file_handle().read(4))
        return bytes(self.file_handle().read(length + 4)[:length])
