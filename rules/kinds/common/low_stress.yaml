part: low_stress
needs: {fibre: the fibres that run along it, fibre_stress: their highest stress at limit load}
topic: Fatigue

inputs:
  low_stress_design: {type: flag, default: false, description: Whether low stress in its rovings stands in for a fatigue test (CS-VLA)}
