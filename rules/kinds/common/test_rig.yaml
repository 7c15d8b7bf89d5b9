# What `showcomply test-plan` needs to know of the rig. No finding reads these inputs.
part: test_rig
topic: Test rig

inputs:
  test_step: {min: 5 %, max: 100 %, default: 25 %, symbol: Δj, description: "Step of the load in a static test, as a share of limit load"}
  test_tolerance: {min: 0 %, max: 20 %, default: 5 %, symbol: ε_t, description: Share by which a test may depart from the envelope without remark}
