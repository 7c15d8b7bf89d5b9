# What every kind shares that lets its sheet buckle.
part: buckled_sheet
topic: Sheet that may buckle

inputs:
  upright_factor:
    min: 1
    default: 1.2
    symbol: k_U
    description: Factor on the stress in uprights, ribs and frames. Nonlinear finite elements gave 18 % more than the method
    usual: {min: 1.2}

constants:
  most_crippling: {value: 179 MPa, symbol: C_max, description: Highest coefficient of forced crippling. It is that of a single upright of 2024-T3}

derived:
  safe_side: {description: The allowances of diagonal tension, formula: "sheets.allowances(upright_factor, most_crippling)"}
