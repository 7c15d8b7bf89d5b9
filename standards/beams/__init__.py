"""Beams on supports: ribs, torque tubes, control surfaces on their hinges, and spring legs."""
