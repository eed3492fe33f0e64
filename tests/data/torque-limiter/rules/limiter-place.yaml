format: 1
method: limiter-place
part: train

parts:
  torque_limiter:
    figures: ["torque [N·m]", "max_bore [mm]"]
    needs: [torque]

places:
  torque_limiter: {part: torque_limiter, shaft: output, when: given(load.application)}
