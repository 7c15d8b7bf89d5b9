topic: Slip of the whole joint

inputs:
  slip_criterion:
    type: choice
    options: [worst-bolt, group]
    default: worst-bolt
    description: Whether no bolt may slip, or only the joint as a whole must hold
    needs_evidence:
      when: slip_criterion == 'group'
      says: single bolts may slip only if the flange is stiff and no torque turns the group

from_standard:
  fewest_bolts_for_mean_preload: {symbol: n_mean, description: Fewest bolts for which the scatter of preload evens out}

derived:
  lists_every_bolt:
    description: Whether the loads name every bolt of the joint in every load case
    formula: given(loads.bolt) and count > 1 and distinct_count(loads.bolt) == count and row_count(loads.axial) == count * distinct_count(loads.case)
  group:
    description: Loads on the whole joint
    formula: bolts.group_sums(loads.case, shear_load, clamp_loss)
    open_if: {when: not lists_every_bolt, says: slip of the group needs a table of loads with every bolt in every load case}
    fields:
      shear: {symbol: ΣF_Q, description: Shear on all the bolts}
      clamp_loss: {symbol: ΣΔF_c, description: Clamp force that the whole interface loses}
  mean_assembly_preload:
    symbol: "F_M,mean"
    description: Preload at the nominal torque and the middle of the friction, with the most prevailing torque
    by: preload_method
    cases:
      typical: bolts.preload_from_torque(torque, prevailing_torque_max, torque_lever)
      experimental: bolts.preload_from_torque(torque, prevailing_torque_max, (torque_lever_min + torque_lever_max) / 2)
  group_preload:
    symbol: "F_V,g"
    description: Preload in service that each bolt of the group counts with
    cases:
      - {when: count < fewest_bolts_for_mean_preload, then: preload_min}
      - {when: loses_preload_in_time, then: preload_min + (1 - relaxation - creep) * (mean_assembly_preload - assembly_preload_min)}
      - {otherwise: preload_min + mean_assembly_preload - assembly_preload_min}
  group_slip_capacity:
    symbol: "F_slip,g"
    description: Shear that the friction of the whole joint carries
    formula: (count * group_preload - (slip_factor if given(space_project) else fitting_factor) * group.clamp_loss) * (slip_friction * shear_planes)
