# Part of every method for backstops. Their torque is checked in holding/2-backstop.yaml.
format: 1
method: every
part: backstop

details:
  - cases:
      - when: given(load.rotation)
        text: free when the output turns {load.rotation}, seen from the end of its shaft
      - text: state its free direction in the order; see load.rotation
