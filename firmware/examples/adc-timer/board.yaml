devices:
  - {type: potentiometer, name: knob, pin: PA0, position: 25%}
  - {type: voltage, name: level, pin: PA2, volts: 2.5}
