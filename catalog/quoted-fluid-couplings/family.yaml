format: 1
family: quoted-fluid-couplings
shares_its_name: true
part: coupling
maker: Any maker
title: fluid couplings to be quoted; these are no products, only steps of the running torque to ask for
method: quoted-fluid-coupling
document: this project
offered: {unit: torque}
figures: [fluid]
tables:
  - {file: steps.csv, where: {series: Fluid}, source: the R5 series, status: derived, note: It is the rating to ask for.}
  - file: masses.csv
    source: Renold's Hydrastart
    status: estimated
    note: It is one and a half times that of a catalogued fluid coupling of this torque, so that being unknown is no advantage.
