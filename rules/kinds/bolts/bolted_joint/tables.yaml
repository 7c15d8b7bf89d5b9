tables:
  - name: Joint margins
    title: Margins of the bolted joints by failure mode
    margins: true
  - name: Torques
    title: Torque table. Each torque includes the prevailing torque
    columns:
      - {title: Thread, value: thread}
      - {title: Material, value: property_class}
      - {title: Bolts, value: count}
      - {title: Lubricant, value: lubricant}
      - {title: Torque, value: torque}
      - {title: Tolerance ±, value: torque_max - torque, unit: N*m}
      - {title: Least prevailing, value: prevailing_torque_min}
      - {title: Most prevailing, value: prevailing_torque_max}
      - {title: Least preload, value: assembly_preload_min, unit: N}
      - {title: Most preload, value: assembly_preload_max, unit: N}
