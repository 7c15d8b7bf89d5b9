part: joint
topic: Load level and special factors

inputs:
  joint:
    type: choice
    options: [none, tight, free-fit, hinge, push-pull, cable]
    description: >-
      What bears on the part. A free fit moves, or has play under pounding or vibration.
      The last three are plain bearings of control surfaces and control systems
