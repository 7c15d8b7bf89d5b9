from tests.checker.project import project_fixture  # noqa: F401
