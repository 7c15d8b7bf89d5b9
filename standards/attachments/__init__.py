"""The loads that straps and ropes put on their points: a rescue parachute, a tow rope and a harness."""
