openapi: 3.1.0
info:
  title: sh32sim
  version: 0.1.0
  description: |
    Runs firmware on simulated Sinowealth SH32F9001 boards. Upload an image or pick an example (`hello`, `echo`,
    `blink` and the others that `GET /firmware` lists), create an instance of it, and run it.

    - Durations are text with a unit (`250us`, `10ms`, `2s`), and are always virtual time.
    - A body is read whatever its `Content-Type`. Unknown keys are refused, and a refused request changes nothing.
    - An optional list or map may be null, which is the same as leaving it out. An empty one is a value.
    - Names of pins, UARTs and peripherals may be in either letter case.
    - Every error is an RFC 9457 problem document whose `detail` names the cause.
    - The messages on the WebSockets are described in [asyncapi.yaml](/api-spec/asyncapi.yaml).
servers:
  - url: /api/v1
security:
  - bearer: []
tags:
  - { name: Firmware, description: Images to run }
  - { name: Instances, description: "Simulated boards, and the control of their time" }
  - { name: Input and output, description: "UARTs, pins and events" }
  - { name: Board, description: "The supply, the temperature, the crystals, the devices and non-volatile memory" }
  - { name: Snapshots, description: "Looking inside, which never has a side effect" }
  - { name: Checkpoints, description: "Saving, restoring, forking and replaying" }
  - { name: Debugging, description: "Breakpoints, watchpoints, disassembly, changes to state, and GDB" }
  - { name: Runs, description: "Firmware and scenarios as queued jobs, with their reports" }
  - { name: Tenants, description: "Who may use the service, and how much of it" }
  - { name: Building, description: "Compiling C, and the sources to start from" }
  - { name: Classroom, description: "Classes, labs, submissions and grades" }
paths:
  /firmware:
    post:
      tags: [Firmware]
      operationId: uploadFirmware
      summary: Upload an image
      description: >
        ELF, Intel HEX, S-records or raw binary of up to 64 MiB, told apart by content. Send it as the body, or as the
        one file of a form under any name. The id is a hash of the content, so the same file always gets the same id.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: { type: string, format: binary }
          multipart/form-data:
            schema: { type: object, minProperties: 1, additionalProperties: { type: string, format: binary } }
      responses:
        "201":
          description: The image is stored.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Firmware" }
        default: { $ref: "#/components/responses/Problem" }
      parameters:
        - name: temporary
          in: query
          description: >
            Lets the service delete the image a day after its last use, or sooner once newer temporary images have
            piled up. For a pipeline that uploads each of its builds.
          schema: { type: boolean, default: false }
    get:
      tags: [Firmware]
      operationId: listFirmware
      summary: List the examples and the uploads
      responses:
        "200":
          description: The examples by name, then the uploads, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Firmware" } }
        default: { $ref: "#/components/responses/Problem" }

  /firmware/{id}:
    parameters:
      - name: id
        in: path
        required: true
        description: The id of an upload, or the name of an example.
        schema: { type: string }
    get:
      tags: [Firmware]
      operationId: getFirmware
      summary: Describe an image
      responses:
        "200":
          description: The image.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Firmware" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Firmware]
      operationId: deleteFirmware
      summary: Delete an upload
      description: Its instances run on. An example cannot be deleted.
      responses:
        "204": { description: The upload is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /instances:
    post:
      tags: [Instances]
      operationId: createInstance
      summary: Power up a board
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewInstance" }
            example: { firmwareId: echo, speed: paused }
      responses:
        "201":
          description: The new instance.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Status" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Instances]
      operationId: listInstances
      summary: List the instances
      description: >
        Each is shown as its last slice left it, or, if it is asleep or in another replica, as it was last saved.
        Listing neither wakes an instance nor keeps it awake.
      responses:
        "200":
          description: The instances, in order of id.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Status" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Instances]
      operationId: getInstance
      summary: Read the status
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Instances]
      operationId: deleteInstance
      summary: Delete an instance
      description: A run in progress is answered, and open streams are closed.
      responses:
        "204": { description: The instance is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/run:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: run
      summary: Run for a time, or until something happens
      description: >
        Runs at full speed, answers once stopped, and leaves the instance paused; `stopReason` says why it stopped.
        The engine tests the condition, so latency cannot change a result. A pause, a resume, deletion or closing the
        connection interrupts the run. A second run meanwhile is refused with 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Run" }
            examples:
              time: { value: { for: 10ms } }
              text: { value: { for: 2s, until: { uart: 0, text: ready } } }
              pin: { value: { for: 2s, until: { pin: PC0, level: 1 } } }
              address: { value: { until: { address: main } } }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/step:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: step
      summary: Step by instructions, or by source line
      description: Otherwise like a run.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Step" }
            example: { instructions: 1 }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/pause:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: pause
      summary: Stop virtual time
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/resume:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: resume
      summary: Let virtual time run, or change its speed
      description: Without a speed, the instance goes on at its last one, or in real time. Any lag is forgotten.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Resume" }
            example: { speed: realtime }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/reset:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: reset
      summary: Pulse the reset pin
      description: >
        RAM, virtual time, the counters, the output so far and the speed carry on. Firmware that has exited or locked
        up starts again, and muted pins are recorded again.
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/power-cycle:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Instances]
      operationId: powerCycle
      summary: Take the power away and give it back
      description: Like a reset, but of the chip and the devices only what is non-volatile keeps its contents.
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/conditions:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Board]
      operationId: getConditions
      summary: Read the supply, the temperature and the crystals
      responses:
        "200": { $ref: "#/components/responses/Conditions" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Board]
      operationId: changeConditions
      summary: Change the supply, the temperature or a crystal
      description: What is left out stays. Too low a supply holds the chip in reset, and a crystal at `none` has stopped.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ConditionsChange" }
            examples:
              brownOut: { value: { supply: 2.9V } }
              heat: { value: { temperature: 85 } }
              failure: { value: { hse: none } }
      responses:
        "200": { $ref: "#/components/responses/Conditions" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/devices:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Board]
      operationId: listDevices
      summary: Read every device and display
      responses:
        "200":
          description: The board's devices in the order of its file, then `lcd-driver` and `led-driver`.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Device" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/devices/{device}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: device
        in: path
        required: true
        schema: { $ref: "#/components/schemas/DeviceName" }
    get:
      tags: [Board]
      operationId: getDevice
      summary: Read a device or a display
      responses:
        "200": { $ref: "#/components/responses/Device" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Board]
      operationId: controlDevice
      summary: Set a device's controls
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Controls" }
            example: { pressed: true }
      responses:
        "200": { $ref: "#/components/responses/Device" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/non-volatile/{part}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: part
        in: path
        required: true
        description: "`changes` is the sectors of 1 KB, in any of the memories, that differ from the firmware's image."
        schema: { type: string, enum: [flash, eeprom, protect, customer, product, otp, all, changes] }
    get:
      tags: [Board]
      operationId: exportNonVolatile
      summary: Export non-volatile memory
      responses:
        "200":
          description: Intel HEX, for a new instance's `preload`. That of `all` can be uploaded as firmware.
          content:
            text/plain:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/uart/{n}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/Uart" }
    get:
      tags: [Input and output]
      operationId: readUart
      summary: Read what a UART has sent
      parameters:
        - name: offset
          in: query
          description: Where to start, counted in all that the UART has ever sent.
          schema: { type: integer, format: int64, minimum: 0, default: 0 }
      responses:
        "200":
          description: The bytes from the offset on, as far as they are still held.
          headers:
            Uart-Offset:
              description: The offset of the first byte. If it is above the one asked for, the bytes between are lost.
              required: true
              schema: { type: integer, format: int64 }
            Uart-Next-Offset:
              description: The offset to ask for next.
              required: true
              schema: { type: integer, format: int64 }
          content:
            application/octet-stream:
              schema: { type: string, format: binary }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Input and output]
      operationId: writeUart
      summary: Send bytes to a UART
      description: >
        They are queued, and arrive at the firmware's baud rate once its receiver is on. If they do not all fit in the
        queue, none is taken.
      parameters:
        - name: frame
          in: query
          schema: { $ref: "#/components/schemas/UartFrame" }
      requestBody:
        required: true
        content:
          text/plain:
            schema: { type: string }
            example: hello
          application/octet-stream:
            schema: { type: string, format: binary }
      responses:
        "202":
          description: The bytes are queued.
          content:
            application/json:
              schema:
                type: object
                required: [queued, timeNs]
                properties:
                  queued: { type: integer, description: The number of bytes. }
                  timeNs: { $ref: "#/components/schemas/TimeNs" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/uart/{n}/stream:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/Uart" }
    get:
      tags: [Input and output]
      operationId: streamUart
      summary: "WebSocket: a UART's raw bytes, both ways"
      parameters:
        - name: offset
          in: query
          description: Where to start. By default the output so far comes first; `end` gives only new output.
          schema: { type: string, pattern: "^([0-9]+|end)$", default: "0" }
      responses:
        "101": { description: The connection is now a WebSocket. }
        default: { $ref: "#/components/responses/Problem" }
      security: [{ bearer: [] }, { ticket: [] }]

  /instances/{id}/pins:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listPins
      summary: Read every pin
      responses:
        "200":
          description: The pins from PA0 to PE10.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/signals:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listSignals
      summary: Read every signal of the peripherals
      description: A signal's name works wherever a pin's does, whether or not the firmware has put it on a pin.
      responses:
        "200":
          description: The signals.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Pin" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/pins/{pin}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: pin
        in: path
        required: true
        schema: { $ref: "#/components/schemas/PinName" }
    get:
      tags: [Input and output]
      operationId: getPin
      summary: Read a pin
      responses:
        "200": { $ref: "#/components/responses/Pin" }
        default: { $ref: "#/components/responses/Problem" }
    put:
      tags: [Input and output]
      operationId: drivePin
      summary: Drive a pin from outside, or release it
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PinDrive" }
            examples:
              high: { value: { level: 1 } }
              release: { value: { level: null } }
              voltage: { value: { volts: 1.2 } }
      responses:
        "200": { $ref: "#/components/responses/Pin" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/events:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: listEvents
      summary: Read the recent events
      description: The same events as on the stream, semihosting and ITM output among them.
      parameters:
        - name: since
          in: query
          description: Only events with a higher `seq`.
          schema: { type: integer, format: int64, minimum: 0, default: 0 }
        - { $ref: "#/components/parameters/Types" }
        - { $ref: "#/components/parameters/Pins" }
        - { $ref: "#/components/parameters/Uarts" }
        - { $ref: "#/components/parameters/Devices" }
      responses:
        "200":
          description: The events in order, led by a `gap` if some are no longer held.
          content:
            application/json:
              schema: { $ref: "asyncapi.yaml#/components/schemas/Events" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/stream:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Input and output]
      operationId: streamEvents
      summary: "WebSocket: events out, inputs in"
      description: While the stream is open, the pins and signals named in `pins` are recorded however fast they change.
      parameters:
        - name: since
          in: query
          description: Start after this `seq`; 0 replays all that is held. Without it, only new events come.
          schema: { type: integer, format: int64, minimum: 0 }
        - { $ref: "#/components/parameters/Types" }
        - { $ref: "#/components/parameters/Pins" }
        - { $ref: "#/components/parameters/Uarts" }
        - { $ref: "#/components/parameters/Devices" }
      responses:
        "101": { description: The connection is now a WebSocket. }
        default: { $ref: "#/components/responses/Problem" }
      security: [{ bearer: [] }, { ticket: [] }]

  /instances/{id}/cycles:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: getCycles
      summary: Read the counters and the clocks
      responses:
        "200":
          description: The counters since power-on.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Cycles" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/cpu:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: getCpu
      summary: Read the processor's registers
      responses:
        "200":
          description: The processor.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Cpu" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Debugging]
      operationId: setRegisters
      summary: Change the processor's registers
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RegistersChange" }
            example: { registers: { r0: 1 } }
      responses:
        "200":
          description: The processor.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Cpu" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/memory:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: readMemory
      summary: Read memory or registers
      description: The whole range must be mapped.
      parameters:
        - name: address
          in: query
          required: true
          description: A number in decimal or hexadecimal, a symbol, or a symbol with an offset such as `main+0x1c`.
          schema: { type: string }
          example: "0x20000000"
        - name: length
          in: query
          description: In bytes. By default the size of the symbol, or else 4.
          schema: { type: integer, minimum: 1, maximum: 262144 }
      responses:
        "200":
          description: The bytes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Memory" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Debugging]
      operationId: writeMemory
      summary: Write RAM, flash or a peripheral's registers
      description: A register acts on the write as it does on the firmware's.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MemoryChange" }
            example: { address: "0x20000000", hex: "2a000000" }
      responses:
        "200":
          description: What the range holds afterwards.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Memory" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/diagnostics:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: listDiagnostics
      summary: List the firmware's mistakes
      responses:
        "200":
          description: What silicon would have ignored or punished without a word.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Diagnostic" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/peripherals:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Snapshots]
      operationId: listPeripherals
      summary: List the peripherals
      responses:
        "200":
          description: Every peripheral of the chip.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Peripheral" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/peripherals/{name}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - name: name
        in: path
        required: true
        schema: { type: string }
        example: UART0
    get:
      tags: [Snapshots]
      operationId: getPeripheral
      summary: Read a peripheral's registers, and what they mean
      responses:
        "200":
          description: The peripheral.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PeripheralSnapshot" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/checkpoints:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Checkpoints]
      operationId: takeCheckpoint
      summary: Save the whole state of the chip and its devices
      description: The instance goes on undisturbed. The checkpoint holds the firmware and the board, and outlives both.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewCheckpoint" }
            example: { name: after start-up }
      responses:
        "201": { $ref: "#/components/responses/CreatedCheckpoint" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Checkpoints]
      operationId: listInstanceCheckpoints
      summary: List the checkpoints taken of an instance
      responses:
        "200": { $ref: "#/components/responses/Checkpoints" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/restore:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Checkpoints]
      operationId: restore
      summary: Put an instance in the state of a checkpoint
      description: >
        The checkpoint must be of the same firmware and board. The instance is left paused, and keeps its breakpoints, its
        watchpoints and its output so far. Its streams get a `restored` event.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Restore" }
      responses:
        "200": { $ref: "#/components/responses/Status" }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/recording:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Checkpoints]
      operationId: exportRecording
      summary: Export the inputs so far as a scenario
      description: With the same firmware and board, it reproduces the run from power-on to this cycle.
      responses:
        "200":
          description: The scenario.
          content:
            application/yaml:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /checkpoints:
    post:
      tags: [Checkpoints]
      operationId: uploadCheckpoint
      summary: Upload a checkpoint
      description: Send the file as the body, or as the one file of a form.
      parameters:
        - name: name
          in: query
          schema: { $ref: "#/components/schemas/CheckpointName" }
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: { type: string, format: binary }
          multipart/form-data:
            schema: { type: object, minProperties: 1, additionalProperties: { type: string, format: binary } }
      responses:
        "201": { $ref: "#/components/responses/CreatedCheckpoint" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Checkpoints]
      operationId: listCheckpoints
      summary: List the checkpoints
      responses:
        "200": { $ref: "#/components/responses/Checkpoints" }
        default: { $ref: "#/components/responses/Problem" }

  /checkpoints/{id}:
    parameters: [{ $ref: "#/components/parameters/Checkpoint" }]
    get:
      tags: [Checkpoints]
      operationId: getCheckpoint
      summary: Describe a checkpoint
      responses:
        "200":
          description: The checkpoint.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Checkpoint" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Checkpoints]
      operationId: deleteCheckpoint
      summary: Delete a checkpoint
      description: Instances forked from it run on.
      responses:
        "204": { description: The checkpoint is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /checkpoints/{id}/file:
    parameters: [{ $ref: "#/components/parameters/Checkpoint" }]
    get:
      tags: [Checkpoints]
      operationId: downloadCheckpoint
      summary: Download a checkpoint
      responses:
        "200":
          description: The file.
          content:
            application/octet-stream:
              schema: { type: string, format: binary }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/breakpoints:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Debugging]
      operationId: addBreakpoint
      summary: Set a breakpoint
      description: >
        At any speed, the instance pauses before the instruction, with the `stopReason` `breakpoint`. A line without
        code gives way to the next one that has some.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewBreakpoint" }
            example: { address: main }
      responses:
        "201":
          description: The breakpoint.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Breakpoint" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Debugging]
      operationId: listBreakpoints
      summary: List the breakpoints
      responses:
        "200":
          description: The breakpoints, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Breakpoint" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/breakpoints/{number}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/PointId" }
    delete:
      tags: [Debugging]
      operationId: deleteBreakpoint
      summary: Remove a breakpoint
      responses:
        "204": { description: The breakpoint is removed. }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/watchpoints:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    post:
      tags: [Debugging]
      operationId: addWatchpoint
      summary: Set a watchpoint
      description: >
        At any speed, the instance pauses after an instruction that touches the range, with the `stopReason`
        `watchpoint`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewWatchpoint" }
            example: { address: "0x20000000", length: 4, access: write }
      responses:
        "201":
          description: The watchpoint.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Watchpoint" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Debugging]
      operationId: listWatchpoints
      summary: List the watchpoints
      responses:
        "200":
          description: The watchpoints, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Watchpoint" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/watchpoints/{number}:
    parameters:
      - { $ref: "#/components/parameters/Instance" }
      - { $ref: "#/components/parameters/PointId" }
    delete:
      tags: [Debugging]
      operationId: deleteWatchpoint
      summary: Remove a watchpoint
      responses:
        "204": { description: The watchpoint is removed. }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/disassembly:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Debugging]
      operationId: disassemble
      summary: Disassemble instructions
      parameters:
        - name: address
          in: query
          description: As for memory. By default, that of the next instruction.
          schema: { type: string }
        - name: count
          in: query
          schema: { type: integer, minimum: 1, maximum: 1024, default: 16 }
      responses:
        "200":
          description: The instructions in order.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }

  /instances/{id}/gdb:
    parameters: [{ $ref: "#/components/parameters/Instance" }]
    get:
      tags: [Debugging]
      operationId: streamGdb
      summary: "WebSocket: GDB's remote protocol, as raw bytes"
      description: >
        The instance pauses, and from then on moves as the debugger says. While one is attached, a second one and a
        run, step, resume or restore are refused with 409.
      responses:
        "101": { description: The connection is now a WebSocket. }
        default: { $ref: "#/components/responses/Problem" }
      security: [{ bearer: [] }, { ticket: [] }]

  /firmware/{id}/lines:
    parameters:
      - name: id
        in: path
        required: true
        description: The id of an upload, or the name of an example.
        schema: { type: string }
    get:
      tags: [Firmware]
      operationId: getFirmwareLines
      summary: Map addresses to source lines
      responses:
        "200":
          description: The line table, which is empty unless the image is an ELF file built with `-g`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LineTable" }
        default: { $ref: "#/components/responses/Problem" }

  /runs:
    post:
      tags: [Runs]
      operationId: createRun
      summary: Queue a run
      description: >
        Does what `sh32sim run` does, on whichever node has room. The run has its own copy of the firmware. If its node
        dies it starts again on another, and gives the same output and one result. The body may have up to 12 MiB.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewRun" }
            example:
              firmwareId: echo
              scenario:
                name: echo
                steps: [{ wait-serial: ready }, { write-serial: A }, { wait-serial: A }]
      responses:
        "201":
          description: The run is queued.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QueuedRun" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Runs]
      operationId: listRuns
      summary: List the runs
      parameters:
        - { name: state, in: query, schema: { $ref: "#/components/schemas/RunState" } }
        - name: before
          in: query
          description: The id of the last run of the page before.
          schema: { type: string }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
      responses:
        "200":
          description: The runs, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/QueuedRun" } }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}:
    parameters: [{ $ref: "#/components/parameters/Run" }]
    get:
      tags: [Runs]
      operationId: getRun
      summary: Read a run's status, or wait for its end
      parameters: [{ $ref: "#/components/parameters/Wait" }]
      responses:
        "200": { $ref: "#/components/responses/QueuedRun" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Runs]
      operationId: deleteRun
      summary: Delete a run, with its output and reports
      description: One that has not ended is stopped.
      responses:
        "204": { description: The run is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/cancel:
    parameters: [{ $ref: "#/components/parameters/Run" }]
    post:
      tags: [Runs]
      operationId: cancelRun
      summary: Cancel a run
      description: >
        Answers once the run has stopped, or after 10 s if its node is slow to react. A run that had started keeps its
        output and reports, and one that had ended stays as it is.
      responses:
        "200": { $ref: "#/components/responses/QueuedRun" }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/output:
    parameters: [{ $ref: "#/components/parameters/Run" }]
    get:
      tags: [Runs]
      operationId: getRunOutput
      summary: Read what the firmware has printed
      description: With `wait`, the answer comes as soon as there is a byte at the offset.
      parameters:
        - name: offset
          in: query
          description: The number of bytes to skip.
          schema: { $ref: "#/components/schemas/Count", default: 0 }
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: The standard output of `sh32sim run`, from the offset to where the run has come.
          content:
            application/octet-stream:
              schema: { type: string, format: binary }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/messages:
    parameters: [{ $ref: "#/components/parameters/Run" }]
    get:
      tags: [Runs]
      operationId: getRunMessages
      summary: Read the diagnostics, failures and verdicts as text
      parameters:
        - name: from
          in: query
          description: The number of messages to skip.
          schema: { $ref: "#/components/schemas/Count", default: 0 }
      responses:
        "200":
          description: What `sh32sim run` writes to standard error, in order.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/RunMessage" } }
        default: { $ref: "#/components/responses/Problem" }

  /runs/{id}/reports/{report}:
    parameters:
      - $ref: "#/components/parameters/Run"
      - { name: report, in: path, required: true, schema: { $ref: "#/components/schemas/ReportName" } }
    get:
      tags: [Runs]
      operationId: getRunReport
      summary: Download a report
      description: Refused with 409 until the run has ended.
      responses:
        "200":
          description: The file that `sh32sim run` would write.
          content:
            # Generators take the type of the answer from the first of these.
            application/xml:
              schema: { type: string }
            application/json:
              schema: {}
            text/plain;charset=UTF-8:
              schema: { type: string }
            image/svg+xml:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /me:
    get:
      tags: [Tenants]
      operationId: getMe
      summary: Tell who is calling, and whether the service needs a key
      description: >
        It answers without a key too. A key that is sent must be good.
      security: [{}, { bearer: [] }]
      responses:
        "200":
          description: What the service knows of the caller.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Me" }
        default: { $ref: "#/components/responses/Problem" }

  /tickets:
    post:
      tags: [Tenants]
      operationId: createTicket
      summary: Get a ticket for a WebSocket
      description: >
        A browser cannot send a header with a WebSocket. It adds `?ticket=` to the address instead. A ticket opens one
        socket, on any replica, within 30 seconds.
      responses:
        "201":
          description: The ticket.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Ticket" }
        default: { $ref: "#/components/responses/Problem" }

  /usage:
    get:
      tags: [Tenants]
      operationId: getUsage
      summary: Read the quotas of the caller's tenant, and its use of them
      responses:
        "200":
          description: Each quota.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Usage" }
        default: { $ref: "#/components/responses/Problem" }

  /tenants:
    post:
      tags: [Tenants]
      operationId: createTenant
      summary: Create a tenant
      description: >
        For the service's administrator.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewTenant" }
            example: { name: Firmware team }
      responses:
        "201":
          description: The tenant, which has no key yet.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tenant" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Tenants]
      operationId: listTenants
      summary: List the tenants
      description: >
        The service's administrator gets all of them, and anyone else their own.
      responses:
        "200":
          description: The tenants, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Tenant" } }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}:
    parameters:
      - $ref: "#/components/parameters/TenantId"
    get:
      tags: [Tenants]
      operationId: getTenant
      summary: Describe a tenant
      responses:
        "200":
          description: The tenant.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tenant" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Tenants]
      operationId: deleteTenant
      summary: Delete a tenant and all that it has
      description: >
        For the service's administrator. The keys stop working first. If the rest fails, the tenant stays listed as
        `deleting` until the request is repeated.
      responses:
        "204": { description: The tenant is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}/usage:
    parameters:
      - $ref: "#/components/parameters/TenantId"
    get:
      tags: [Tenants]
      operationId: getTenantUsage
      summary: Read a tenant's quotas, and its use of them
      responses:
        "200":
          description: Each quota.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Usage" }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}/quotas:
    parameters:
      - $ref: "#/components/parameters/TenantId"
    patch:
      tags: [Tenants]
      operationId: setQuotas
      summary: Set some of a tenant's quotas
      description: >
        For the service's administrator. Lowering a quota deletes nothing.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Quotas" }
            example: { instances: 40, cpuSeconds: 36000, streams: null }
      responses:
        "200":
          description: Each quota, as it is now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Usage" }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}/users:
    parameters:
      - $ref: "#/components/parameters/TenantId"
    get:
      tags: [Tenants]
      operationId: listUsers
      summary: List a tenant's users
      description: >
        For administrators.
      responses:
        "200":
          description: The users, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}/keys:
    parameters:
      - $ref: "#/components/parameters/TenantId"
    post:
      tags: [Tenants]
      operationId: createKey
      summary: Create an API key
      description: >
        For administrators. With no body, it is a member's key of the tenant's default user.
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewKey" }
            example: { name: Laptop, user: Instructor 1, role: instructor }
      responses:
        "201":
          description: The key with its token, which is never shown again.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/IssuedKey" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Tenants]
      operationId: listKeys
      summary: List a tenant's keys
      description: >
        For administrators.
      responses:
        "200":
          description: The keys that are not revoked, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Key" } }
        default: { $ref: "#/components/responses/Problem" }

  /tenants/{id}/keys/{keyId}:
    parameters:
      - $ref: "#/components/parameters/TenantId"
      - { name: keyId, in: path, required: true, schema: { type: string } }
    get:
      tags: [Tenants]
      operationId: getKey
      summary: Describe a key
      description: >
        For administrators.
      responses:
        "200":
          description: The key, without its token.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Key" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Tenants]
      operationId: revokeKey
      summary: Revoke a key
      description: >
        For administrators. Its tickets go with it, and its open streams close within five seconds.
      responses:
        "204": { description: The key is revoked. }
        default: { $ref: "#/components/responses/Problem" }

  /audit:
    get:
      tags: [Tenants]
      operationId: listAuditEntries
      summary: Read the log of administrative acts
      description: >
        The service's administrator gets all of them, and a tenant's administrator those in that tenant.
      parameters:
        - { name: tenantId, in: query, description: Only the acts in this tenant., schema: { type: string } }
        - name: before
          in: query
          description: Only the entries before this `seq`, which gives the next page.
          schema: { type: integer, format: int64 }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
      responses:
        "200":
          description: The entries, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AuditEntry" } }
        default: { $ref: "#/components/responses/Problem" }

  /builds:
    post:
      tags: [Building]
      operationId: build
      summary: Compile C against the SDK
      description: >
        The compiler runs in a sandbox with fixed flags, and the image has debug information. Where building is off,
        the answer is 503 with the code `builds-off`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewBuild" }
      responses:
        "201":
          description: The image is stored as the caller's firmware.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Build" }
        "422": { $ref: "#/components/responses/BuildFailed" }
        default: { $ref: "#/components/responses/Problem" }

  /compiler:
    get:
      tags: [Building]
      operationId: getCompiler
      summary: Say whether building is on, and if not, why
      responses:
        "200":
          description: The compiler.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Compiler" }
        default: { $ref: "#/components/responses/Problem" }

  /sdk/{file}:
    parameters: [{ name: file, in: path, required: true, schema: { type: string, examples: [board.h] } }]
    get:
      tags: [Building]
      operationId: getSdkFile
      summary: Read a file of the SDK
      responses:
        "200":
          description: The file. `GET /compiler` lists the names.
          content:
            text/plain;charset=UTF-8:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /examples:
    get:
      tags: [Building]
      operationId: listExamples
      summary: List the examples with their sources
      responses:
        "200":
          description: The examples, by topic.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Example" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes:
    post:
      tags: [Classroom]
      operationId: createClass
      summary: Create a class
      description: For instructors.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewClass" }
      responses:
        "201":
          description: The new class.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Classroom]
      operationId: listClasses
      summary: List the classes that the caller teaches or has joined
      responses:
        "200":
          description: The classes, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Class" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    get:
      tags: [Classroom]
      operationId: getClass
      summary: Read a class
      responses:
        "200":
          description: The class.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Classroom]
      operationId: changeClass
      summary: Rename a class, close it or replace its join code
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ClassChange" }
      responses:
        "200":
          description: The class now.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Classroom]
      operationId: deleteClass
      summary: Delete a class with its labs, work and grades
      responses:
        "204": { description: The class is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /join:
    post:
      tags: [Classroom]
      operationId: join
      summary: Join a class, or sign in again
      description: >
        Takes a class's join code with a name, or a student's personal code alone. It needs no key. A caller who has
        none gets one, as a member of the class's tenant. Wrong codes are rate-limited.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Join" }
      responses:
        "200":
          description: The caller is in the class.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Joined" }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/roster:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    post:
      tags: [Classroom]
      operationId: importRoster
      summary: Add the students of a spreadsheet
      description: >
        CSV as a spreadsheet saves it, with a column of names and, if wanted, student numbers and e-mail addresses.
        Students who are already there are updated, and nobody is removed.
      parameters:
        - name: charset
          in: query
          description: The file's encoding, where it is none of UTF-8, UTF-16 and GBK.
          schema: { type: string, examples: [windows-1252] }
      requestBody:
        required: true
        content:
          text/csv:
            schema: { type: string, format: binary }
      responses:
        "200":
          description: The students of the file, in its order. Those who are new have a `personalCode`.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Student" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/students:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    get:
      tags: [Classroom]
      operationId: listStudents
      summary: List the students
      responses:
        "200":
          description: The students, by number and name.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Student" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/students/{studentId}:
    parameters: [{ $ref: "#/components/parameters/Class" }, { $ref: "#/components/parameters/Student" }]
    delete:
      tags: [Classroom]
      operationId: removeStudent
      summary: Remove a student, with their work and grades
      responses:
        "204": { description: The student is removed. }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/students/{studentId}/code:
    parameters: [{ $ref: "#/components/parameters/Class" }, { $ref: "#/components/parameters/Student" }]
    post:
      tags: [Classroom]
      operationId: replacePersonalCode
      summary: Give a student a new personal code
      description: The old code stops working, and whoever held the place is out of the class. The work stays.
      responses:
        "200":
          description: The student, with the new `personalCode`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Student" }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/boards:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    get:
      tags: [Classroom]
      operationId: listClassBoards
      summary: List each student's board
      description: >
        An instructor watches a board through its stream, and forks it by taking a checkpoint and creating an instance
        from that.
      responses:
        "200":
          description: One entry for each student.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/StudentBoard" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/grades:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    get:
      tags: [Classroom]
      operationId: getGrades
      summary: Read the grades
      responses:
        "200":
          description: Every student's grades, or a student's own.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Grades" }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/grades.csv:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    get:
      tags: [Classroom]
      operationId: exportGrades
      summary: Download the grades for a spreadsheet
      responses:
        "200":
          description: UTF-8 with a byte-order mark, one row for each student.
          content:
            text/csv;charset=UTF-8:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /lab-templates:
    get:
      tags: [Classroom]
      operationId: listLabTemplates
      summary: List the labs that come with the service
      description: For instructors, as it holds the hidden scenarios and the solutions.
      responses:
        "200":
          description: The labs, easiest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/LabTemplate" } }
        default: { $ref: "#/components/responses/Problem" }

  /classes/{classId}/labs:
    parameters: [{ $ref: "#/components/parameters/Class" }]
    post:
      tags: [Classroom]
      operationId: createLab
      summary: Add a lab to a class
      description: With `template`, the other keys replace what the template gives. Without it, `title` is needed.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewLab" }
      responses:
        "201":
          description: The new lab.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Lab" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Classroom]
      operationId: listLabs
      summary: List a class's labs
      responses:
        "200":
          description: The labs, oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Lab" } }
        default: { $ref: "#/components/responses/Problem" }

  /labs/{labId}:
    parameters: [{ $ref: "#/components/parameters/Lab" }]
    get:
      tags: [Classroom]
      operationId: getLab
      summary: Read a lab
      responses:
        "200":
          description: The lab.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Lab" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Classroom]
      operationId: changeLab
      summary: Change a lab
      description: What is left out stays. If the scenarios or the board change, every submission is graded again.
      parameters: [{ $ref: "#/components/parameters/IfMatch" }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LabChange" }
      responses:
        "200":
          description: The lab now.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Lab" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Classroom]
      operationId: deleteLab
      summary: Delete a lab with its work and grades
      responses:
        "204": { description: The lab is deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /labs/{labId}/work:
    parameters: [{ $ref: "#/components/parameters/Lab" }]
    get:
      tags: [Classroom]
      operationId: getWork
      summary: Read a student's saved work
      parameters: [{ $ref: "#/components/parameters/OfStudent" }]
      responses:
        "200":
          description: The work, which is the starter code until something is saved.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Work" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      tags: [Classroom]
      operationId: saveWork
      summary: Save the caller's files, or name the board that runs them
      description: >
        The work's `ETag` stands for its files alone. Saving the files that are already there always succeeds.
      parameters: [{ $ref: "#/components/parameters/IfMatch" }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/WorkChange" }
      responses:
        "200":
          description: The work now.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Work" }
        default: { $ref: "#/components/responses/Problem" }

  /labs/{labId}/submissions:
    parameters: [{ $ref: "#/components/parameters/Lab" }]
    post:
      tags: [Classroom]
      operationId: submit
      summary: Submit work for grading
      description: >
        The files are compiled at once, and what does not compile is not recorded. A student has one submission to a
        lab in grading at a time.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewSubmission" }
      responses:
        "201":
          description: The submission, which is `grading` until each scenario has run.
          headers:
            Location: { $ref: "#/components/headers/Location" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Submission" }
        "422": { $ref: "#/components/responses/BuildFailed" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Classroom]
      operationId: listSubmissions
      summary: List the submissions
      parameters: [{ $ref: "#/components/parameters/OfStudent" }]
      responses:
        "200":
          description: A student's own or, for the instructor, everyone's. Newest first, and without `files`.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Submission" } }
        default: { $ref: "#/components/responses/Problem" }

  /submissions/{submissionId}:
    parameters: [{ $ref: "#/components/parameters/Submission" }]
    get:
      tags: [Classroom]
      operationId: getSubmission
      summary: Read a submission
      responses:
        "200":
          description: The submission.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Submission" }
        default: { $ref: "#/components/responses/Problem" }
components:
  parameters:
    Instance:
      name: id
      in: path
      required: true
      description: The id of an instance.
      schema: { type: string }
    Uart:
      name: n
      in: path
      required: true
      schema: { $ref: "#/components/schemas/UartNumber" }
    Types:
      name: types
      in: query
      description: Only these types of event, separated by commas. `gap` and `error` always come.
      schema: { type: string }
    Pins:
      name: pins
      in: query
      description: Of the events about pins, only those about these, separated by commas.
      schema: { type: string }
    Uarts:
      name: uarts
      in: query
      description: Of the events about UARTs, only those about these, separated by commas.
      schema: { type: string }
    Devices:
      name: devices
      in: query
      description: Of the events about devices, only those about these, separated by commas.
      schema: { type: string }
    Checkpoint:
      name: id
      in: path
      required: true
      description: The id of a checkpoint.
      schema: { type: string }
    PointId:
      name: number
      in: path
      required: true
      description: The `id` of a breakpoint or watchpoint.
      schema: { type: integer, minimum: 1 }
    Run: { name: id, in: path, required: true, schema: { type: string } }
    Wait:
      name: wait
      in: query
      description: Holds the answer until the run has ended, for this much wall time at most. More than `60s` counts as `60s`.
      schema: { $ref: "#/components/schemas/Duration" }
    TenantId: { name: id, in: path, required: true, description: The id of a tenant., schema: { type: string } }
    Class: { name: classId, in: path, required: true, schema: { type: string } }
    Student: { name: studentId, in: path, required: true, schema: { type: string } }
    Lab: { name: labId, in: path, required: true, schema: { type: string } }
    Submission: { name: submissionId, in: path, required: true, schema: { type: string } }
    IfMatch:
      name: If-Match
      in: header
      description: The `ETag` of the version that the change is based on. If there is a newer one, the answer is 412.
      schema: { type: string }
    OfStudent:
      name: student
      in: query
      description: For the instructor, the id of the student to look at.
      schema: { type: string }
  headers:
    ETag:
      description: The version, for `If-Match`.
      required: true
      schema: { type: string }
    Location:
      description: The path of what was created.
      required: true
      schema: { type: string }
  responses:
    Status:
      description: The instance's status.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Status" }
    Pin:
      description: The pin.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Pin" }
    Conditions:
      description: The conditions now.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Conditions" }
    Device:
      description: The device now.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Device" }
    Problem:
      description: The request was refused; `code` gives the kind of problem and `detail` its cause.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    CreatedCheckpoint:
      description: The checkpoint is stored.
      headers:
        Location: { $ref: "#/components/headers/Location" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Checkpoint" }
    Checkpoints:
      description: The checkpoints, oldest first.
      content:
        application/json:
          schema: { type: array, items: { $ref: "#/components/schemas/Checkpoint" } }
    QueuedRun:
      description: The run's status.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/QueuedRun" }
    BuildFailed:
      description: The sources do not compile. The problem has the code `build-failed`, `messages` and `output`.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Count: { type: integer, format: int64, minimum: 0 }
    Word: { type: integer, format: int64, minimum: 0, maximum: 4294967295 }
    TimeNs:
      description: Virtual time since power-on, in nanoseconds.
      type: integer
      format: int64
      minimum: 0
    Duration:
      description: Virtual time, as a number and one of ns, us, ms, s, min, h and d.
      type: string
      examples: [10ms]
    UartNumber: { type: integer, minimum: 0, maximum: 5 }
    UartFrame:
      description: >
        How each byte is put on the line: with its ninth bit set, with a wrong parity bit, with a low stop bit, or
        replaced by a break of 13 bits.
      type: string
      enum: [plain, ninth-bit, parity-error, framing-error, break]
      default: plain
    PinName:
      description: PA0 to PE10, or a peripheral's signal.
      type: string
      pattern: "^[A-Za-z][A-Za-z0-9_]+$"
      examples: [PC0, PWM1A]
    DeviceName: { type: string, examples: [button, lcd-driver] }
    Level:
      description: A logic level, or null where nothing drives or pulls the pin.
      type: [integer, "null"]
      enum: [0, 1, null]
    Speed:
      description: Virtual time per wall time. `max` is as fast as the host can go, up to 10,000 times real time.
      oneOf:
        - { type: string, enum: [paused, realtime, max] }
        - { type: number, minimum: 0.000001, maximum: 10000 }
    State:
      description: >
        Only a reset or a power cycle starts firmware that has `exited` (through semihosting) or `locked-up`. `failed` is a fault of
        the simulator itself. `deleted` appears only in the last event, and in the answer to a run cut short by it.
      type: string
      enum: [paused, running, exited, locked-up, failed, deleted]
    StopReason:
      description: Why the instance last stopped. Absent while it runs, and before it has first stopped.
      type: string
      enum: [time, condition, step, breakpoint, watchpoint, exit, lockup, debugger, quota, interrupted]
    Firmware:
      type: object
      required: [id, format, fileBytes, loadedBytes, symbols, example]
      properties:
        id: { type: string, description: Use it as `firmwareId`. }
        format: { type: string, enum: [elf, intel-hex, s-record, binary] }
        fileBytes: { type: integer }
        loadedBytes: { type: integer, description: The number of bytes that the image puts in the chip. }
        symbols: { type: integer, description: The number of functions and variables known by name. }
        example: { type: boolean }
    NewInstance:
      type: object
      additionalProperties: false
      properties:
        firmwareId: { type: string, description: "The id of an upload, or the name of an example." }
        speed: { $ref: "#/components/schemas/Speed", description: "`paused` by default." }
        board:
          description: >
            What surrounds the chip, as an object that follows [board.schema.json](/api-spec/board.schema.json), or as
            the YAML or JSON text of one. Without it, an example gets its own board, and an upload the default one.
          $ref: "#/components/schemas/Document"
        preload:
          description: Intel HEX for the non-volatile memories, which goes over the firmware and the board's `memory`.
          type: string
        engine:
          description: Both give identical results.
          type: string
          enum: [translator, interpreter]
          default: translator
        checkpointId: { type: string, description: The checkpoint to fork from. }
      description: Needs `firmwareId`, or else `checkpointId` without `board` and `preload`.
    # Not a reference to the file's own schema, from which generators make code that does not compile.
    Document:
      oneOf:
        - { type: object, additionalProperties: true }
        - { type: string }
    Status:
      type: object
      required: [id, firmwareId, state, speed, core, cycles, instructions, timeNs, lagNs]
      properties:
        id: { type: string }
        firmwareId: { type: string }
        state: { $ref: "#/components/schemas/State" }
        speed: { $ref: "#/components/schemas/Speed" }
        core:
          description: What the processor is doing.
          type: string
          enum: [running, sleeping, in-reset, exited, locked-up]
        cycles: { $ref: "#/components/schemas/Count" }
        instructions: { $ref: "#/components/schemas/Count" }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        lagNs:
          $ref: "#/components/schemas/Count"
          description: How far virtual time is behind what the speed asks for. Always 0 at `max`.
        stopReason: { $ref: "#/components/schemas/StopReason" }
        exitCode: { type: integer, description: Present once the firmware has exited. }
        error: { type: string, description: Present once the instance has failed. }
        hit: { $ref: "#/components/schemas/Hit" }
        recoveredAtNs:
          $ref: "#/components/schemas/TimeNs"
          description: Present once a crash has taken the instance back to a saved state. It is that state's time.
        asleep:
          type: boolean
          description: Only in the list. Whether it is out of memory, with its time standing still until a request.
    Run:
      description: Needs `for`, `until` or both.
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        for: { $ref: "#/components/schemas/Duration", description: "`30s` by default." }
        until: { $ref: "#/components/schemas/Condition" }
    Condition:
      oneOf:
        - $ref: "#/components/schemas/UartCondition"
        - $ref: "#/components/schemas/PinCondition"
        - $ref: "#/components/schemas/AddressCondition"
    UartCondition:
      description: A UART has sent a text since the run began.
      type: object
      required: [text]
      additionalProperties: false
      properties:
        uart: { $ref: "#/components/schemas/UartNumber", default: 0 }
        text: { type: string, minLength: 1, maxLength: 4096 }
    PinCondition:
      description: A pin is at a level, which it may be already.
      type: object
      required: [pin, level]
      additionalProperties: false
      properties:
        pin: { $ref: "#/components/schemas/PinName" }
        # Not a reference to Level, a name that generated Java would take for its logger's.
        level: { type: [integer, "null"], enum: [0, 1, null] }
    AddressCondition:
      description: The next instruction is the one at an address.
      type: object
      required: [address]
      additionalProperties: false
      properties:
        address: { $ref: "#/components/schemas/Address" }
    Step:
      type: object
      additionalProperties: false
      properties:
        instructions: { type: integer, format: int64, minimum: 1, maximum: 1000000000000, description: 1 by default. }
        for:
          $ref: "#/components/schemas/Duration"
          description: When to give up, should the processor sleep on. `30s` by default.
        line:
          description: >
            In place of `instructions`: goes on to another source line, `into` or `over` any calls, or `out` to the
            caller.
          type: string
          enum: [into, over, out]
    Resume:
      type: object
      additionalProperties: false
      properties:
        speed: { $ref: "#/components/schemas/Speed" }
    Volts:
      description: From 0 to the present supply, to the nearest millivolt.
      type: number
      minimum: 0
    PinDrive:
      description: Either `level` or `volts`.
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        level: { $ref: "#/components/schemas/Level" }
        volts: { $ref: "#/components/schemas/Volts" }
    ConditionsChange:
      type: object
      additionalProperties: false
      minProperties: 1
      properties:
        supply: { $ref: "board.schema.json#/$defs/volts" }
        temperature: { $ref: "board.schema.json#/$defs/temperature" }
        hse: { $ref: "board.schema.json#/$defs/crystal" }
        lse: { $ref: "board.schema.json#/$defs/crystal" }
    Controls:
      description: New values for some of the device's `controls`, written as in a board file.
      type: object
      minProperties: 1
      additionalProperties: { type: [string, number, boolean] }
    Conditions:
      type: object
      required: [supply, temperature, hse, lse]
      properties:
        supply: { type: number, description: In volts. }
        temperature: { type: number, description: In degrees Celsius. }
        hse: { type: integer, description: "The fast crystal in hertz, or 0 if it has stopped or none is fitted." }
        lse: { type: integer, description: Likewise the slow crystal. }
    Device:
      type: object
      required: [name, type, state, controls]
      properties:
        name: { $ref: "#/components/schemas/DeviceName" }
        type: { type: string, description: "As in the board file, or `display` for the chip's two drivers." }
        state: { $ref: "#/components/schemas/DeviceState" }
        controls: { type: array, items: { type: string }, description: What can be set. }
    DeviceState:
      description: The keys depend on the type, such as `text` for digits. docs/boards.md lists them.
      type: object
      additionalProperties: true
    Pin:
      type: object
      required: [pin, level, function, pull, openDrain, drivenVolts, muted]
      properties:
        pin: { $ref: "#/components/schemas/PinName" }
        level: { $ref: "#/components/schemas/Level" }
        function:
          description: >
            `closed`, `input`, `output`, `debug`, a signal such as `UART0_TXD`, or `AF5` where the signal is not known.
          type: string
        pull: { type: string, enum: [none, up, down, both] }
        openDrain: { type: boolean }
        drivenVolts: { type: [number, "null"], description: "What is applied from outside, if anything." }
        muted:
          description: Whether edges go unrecorded, as on a pin that changed too often or a signal that no stream names.
          type: boolean
    Cycles:
      type: object
      required: [cycles, instructions, timeNs, sleepCycles, clocks]
      properties:
        cycles: { $ref: "#/components/schemas/Count", description: "Cycles of HCLK, those spent asleep included." }
        instructions: { $ref: "#/components/schemas/Count" }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        sleepCycles: { $ref: "#/components/schemas/Count" }
        clocks:
          description: Frequencies in hertz.
          type: object
          required: [sysclk, hclk, pclk0, pclk1]
          additionalProperties: { $ref: "#/components/schemas/Count" }
    Symbol:
      description: An address as `main+0x1c`, if the image has symbols.
      type: [string, "null"]
    Cpu:
      type: object
      required: [registers, symbol, exception, privileged]
      properties:
        registers:
          description: r0 to r12, sp, lr, pc, xpsr, msp, psp, primask, basepri, faultmask and control.
          type: object
          additionalProperties: { $ref: "#/components/schemas/Word" }
        symbol: { $ref: "#/components/schemas/Symbol" }
        exception: { type: string, description: "`Thread`, or the running handler: `HardFault`, `SysTick`, `IRQ21`." }
        privileged: { type: boolean }
        source: { $ref: "#/components/schemas/Source" }
    Memory:
      type: object
      required: [address, length, data, hex]
      properties:
        address: { $ref: "#/components/schemas/Word" }
        length: { type: integer }
        data: { type: string, contentEncoding: base64 }
        hex: { type: string, description: "The same bytes in address order, two digits each." }
    Diagnostic:
      type: object
      required: [code, message, fix, timeNs, pc, symbol, count]
      properties:
        code: { type: string, description: The stable name of the kind of mistake. }
        message: { type: string }
        fix: { type: string }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        pc: { $ref: "#/components/schemas/Word" }
        symbol: { $ref: "#/components/schemas/Symbol" }
        count: { $ref: "#/components/schemas/Count", description: Occurrences so far. The rest is of the first. }
        source: { $ref: "#/components/schemas/Source" }
    Peripheral:
      type: object
      required: [name, address, modelled]
      properties:
        name: { type: string }
        address: { $ref: "#/components/schemas/Word" }
        modelled: { type: boolean, description: False if the registers only store what is written. }
    PeripheralSnapshot:
      type: object
      required: [name, address, modelled, registers, meaning]
      properties:
        name: { type: string }
        address: { $ref: "#/components/schemas/Word" }
        modelled: { type: boolean }
        registers:
          description: By name, in address order.
          type: object
          additionalProperties:
            type: object
            required: [address, value, fields]
            properties:
              address: { $ref: "#/components/schemas/Word" }
              value: { $ref: "#/components/schemas/Word" }
              fields: { type: object, additionalProperties: { $ref: "#/components/schemas/Word" } }
        meaning:
          description: What the registers amount to, such as `baudRate`.
          type: object
          additionalProperties: { type: [number, boolean, string] }
    Problem:
      type: object
      required: [type, title, status, detail, code]
      properties:
        type: { type: string, const: "about:blank" }
        title: { type: string }
        status: { type: integer }
        detail: { type: string, minLength: 1 }
        code:
          description: |
            The kind of problem, for programs.

            | Code | Status | Cause |
            |---|---|---|
            | `bad-request` | 400 | A parameter or the body is wrong |
            | `bad-firmware`, `bad-scenario`, `bad-checkpoint` | 400 | The file cannot be used |
            | `unauthorized` | 401 | The key, token or ticket is missing, unknown, revoked or expired |
            | `forbidden` | 403 | The caller's role does not allow this |
            | `foreign-host`, `foreign-origin` | 403 | The request came by way of another site |
            | `not-found` | 404 | There is no such thing, or it is someone else's |
            | `method-not-allowed` | 405 | The route does not take this method |
            | `conflict` | 409 | The thing is in no state for this |
            | `precondition-failed` | 412 | The thing has changed since the version in `If-Match` |
            | `too-large` | 413 | The body is over its limit |
            | `build-failed` | 422 | The sources do not compile |
            | `quota-exceeded` | 429 | The tenant has reached the quota that `quota` names |
            | `instance-limit`, `stream-limit`, `storage-limit`, `class-limit` | 429 | A limit of the service is reached; delete or close something |
            | `queue-full` | 429 | Too much work is waiting |
            | `guess-limit` | 429 | Too many wrong codes were tried |
            | `uart-full` | 429 | The UART's queue has no room for the bytes |
            | `internal-error` | 500 | The service or the engine failed |
            | `builds-off` | 503 | The service has no compiler, or no sandbox for it |
            | `unavailable` | 503 | The database, another replica or the identity provider does not answer, or the wait for a turn was too long |
            | `storage-full` | 507 | The database or the temporary folder has no room |
          type: string
          enum:
            - bad-request
            - bad-firmware
            - bad-scenario
            - bad-checkpoint
            - unauthorized
            - forbidden
            - foreign-host
            - foreign-origin
            - not-found
            - method-not-allowed
            - conflict
            - precondition-failed
            - too-large
            - build-failed
            - quota-exceeded
            - queue-full
            - guess-limit
            - class-limit
            - instance-limit
            - stream-limit
            - storage-limit
            - uart-full
            - internal-error
            - builds-off
            - unavailable
            - storage-full
        retryAfterSeconds:
          description: How long to wait, where waiting helps. The header `Retry-After` says the same.
          type: integer
          minimum: 1
        quota:
          description: With `quota-exceeded`, the quota that was reached.
          type: string
          enum: [instances, queuedRuns, cpuSeconds, storedBytes, requestsPerMinute, streams]
        limit: { type: integer, format: int64, description: The size of that quota. }
        messages: { type: array, items: { $ref: "#/components/schemas/CompilerMessage" } }
        output: { type: string, description: What the compiler printed. }
    Source:
      description: The line that an instruction comes from, if the image tells.
      type: [object, "null"]
      required: [file, line]
      properties:
        file: { type: string, description: The path as the compiler recorded it. }
        line: { type: integer }
    Address:
      description: A number, hexadecimal text, a symbol, or a symbol with an offset such as `main+0x1c`.
      type: [integer, string]
    CheckpointName: { type: string, maxLength: 200 }
    NewCheckpoint:
      type: object
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/CheckpointName" }
    Checkpoint:
      type: object
      required: [id, firmwareId, cycles, timeNs, fileBytes, createdAt]
      properties:
        id: { type: string, description: Use it as `checkpointId`. }
        name: { $ref: "#/components/schemas/CheckpointName" }
        instanceId: { type: string, description: The instance that it was taken of. Absent if it was uploaded. }
        firmwareId: { type: string }
        cycles: { $ref: "#/components/schemas/Count" }
        timeNs: { $ref: "#/components/schemas/TimeNs" }
        fileBytes: { type: integer }
        createdAt: { type: string, format: date-time }
    Restore:
      type: object
      required: [checkpointId]
      additionalProperties: false
      properties:
        checkpointId: { type: string }
    NewBreakpoint:
      description: Needs `address`, or else `file` and `line`.
      type: object
      additionalProperties: false
      properties:
        address: { $ref: "#/components/schemas/Address" }
        file: { type: string, description: "A source file's name, with as much of its path as tells it from others." }
        line: { type: integer, minimum: 1 }
    Breakpoint:
      type: object
      required: [id, addresses, symbol, source]
      properties:
        id: { type: integer }
        addresses:
          description: A line has several if its code was copied, as by inlining.
          type: array
          items: { $ref: "#/components/schemas/Word" }
        symbol: { $ref: "#/components/schemas/Symbol" }
        source: { $ref: "#/components/schemas/Source" }
    Access: { type: string, enum: [write, read, any] }
    NewWatchpoint:
      type: object
      required: [address]
      additionalProperties: false
      properties:
        address: { $ref: "#/components/schemas/Address" }
        length: { type: integer, minimum: 1, description: "In bytes. By default the size of the symbol, or else 4." }
        access: { $ref: "#/components/schemas/Access", description: "`write` by default." }
    Watchpoint:
      type: object
      required: [id, address, length, access]
      properties:
        id: { type: integer }
        address: { $ref: "#/components/schemas/Word" }
        length: { type: integer }
        access: { $ref: "#/components/schemas/Access" }
    Hit:
      description: Present while the `stopReason` is `breakpoint` or `watchpoint`.
      type: object
      required: [id, address]
      properties:
        id: { type: integer, description: That of the breakpoint or watchpoint. }
        address: { $ref: "#/components/schemas/Word", description: "Of the instruction, or of the data." }
    Instruction:
      type: object
      required: [address, hex, text, symbol, source]
      properties:
        address: { $ref: "#/components/schemas/Word" }
        hex: { type: string, description: "Its bytes in address order, two digits each." }
        text: { type: string, examples: ["movs r0, #1"] }
        symbol: { $ref: "#/components/schemas/Symbol" }
        source: { $ref: "#/components/schemas/Source" }
    RegistersChange:
      type: object
      required: [registers]
      additionalProperties: false
      properties:
        registers:
          description: New values by name, each written like an address.
          type: object
          minProperties: 1
          additionalProperties: { $ref: "#/components/schemas/Address" }
    MemoryChange:
      description: Needs `data` or `hex`.
      type: object
      required: [address]
      additionalProperties: false
      properties:
        address: { $ref: "#/components/schemas/Address" }
        data: { type: string, contentEncoding: base64 }
        hex: { type: string, description: "Bytes in address order, two digits each." }
    LineTable:
      type: object
      required: [files, ranges]
      properties:
        files: { type: array, items: { type: string }, description: The paths that the compiler recorded. }
        ranges:
          description: In address order.
          type: array
          items:
            type: object
            required: [start, end, file, line, statement]
            properties:
              start: { $ref: "#/components/schemas/Count" }
              end: { $ref: "#/components/schemas/Count", description: The address after the last byte. }
              file: { type: integer, description: An index into `files`. }
              line: { type: integer }
              statement: { type: boolean, description: "Whether a statement starts here, which suits a breakpoint." }
    NewRun:
      type: object
      required: [firmwareId]
      additionalProperties: false
      properties:
        firmwareId: { type: string, description: "The id of an upload, or the name of an example." }
        name: { type: string, maxLength: 200, description: What reports call the firmware. Its id by default. }
        scenario:
          description: >
            As an object that follows [scenario.schema.json](/api-spec/scenario.schema.json), or as the YAML or JSON text
            of one.
          $ref: "#/components/schemas/Document"
        scenarios:
          description: Several, in place of `scenario`. Each runs on a fresh board.
          type: [array, "null"]
          items:
            type: object
            required: [file, text]
            additionalProperties: false
            properties:
              file: { type: string, description: What failures and reports call the file. }
              text: { type: string }
        board: { $ref: "#/components/schemas/NewInstance/properties/board" }
        preload: { $ref: "#/components/schemas/NewInstance/properties/preload" }
        engine: { $ref: "#/components/schemas/NewInstance/properties/engine" }
        for: { $ref: "#/components/schemas/Duration", description: "The limit on virtual time, as `--for`." }
        wallLimit:
          $ref: "#/components/schemas/Duration"
          description: The wall time from its start after which the run is aborted. By default the most that the service allows.
        uart: { type: integer, description: Keeps this UART alone in the output. }
        strict: { type: boolean, default: false, description: Fails on any diagnostic. }
        reports:
          description: The reports wanted besides `result` and `junit`, which every run has.
          type: [array, "null"]
          items: { $ref: "#/components/schemas/ReportName" }
        vcdPins: { type: [array, "null"], items: { type: string }, description: The pins and signals in `vcd`. }
        vcdTimescale: { $ref: "#/components/schemas/Duration" }
        exportPart: { type: string, description: The non-volatile memory that `export` holds. }
    ReportName: { type: string, enum: [result, junit, lcov, vcd, profile, flamegraph, folded, export] }
    RunState:
      description: >
        The last four are ends. `failed` is the firmware's doing. `aborted` is the service's, at a limit or a failure
        that `error` names.
      type: string
      enum: [queued, running, passed, failed, cancelled, aborted]
    QueuedRun:
      type: object
      required: [id, state, firmwareId, name, createdAt, attempts, progress, outputBytes, messages, reports]
      properties:
        id: { type: string }
        state: { $ref: "#/components/schemas/RunState" }
        exitStatus: { type: integer, description: "That of `sh32sim run`. It is there once the run has ended." }
        error: { type: string, description: Why the run was aborted. }
        firmwareId: { type: string }
        name: { type: string }
        createdAt: { type: string, format: date-time }
        startedAt: { type: string, format: date-time }
        endedAt: { type: string, format: date-time }
        attempts: { type: integer, description: How often a node has started it. }
        progress:
          type: object
          required: [scenario, scenarios, step, steps, timeNs]
          properties:
            scenario: { type: integer }
            scenarios: { type: integer }
            step: { type: integer }
            steps: { type: integer }
            timeNs: { $ref: "#/components/schemas/Count", description: "Virtual time, summed over the scenarios." }
        outputBytes: { $ref: "#/components/schemas/Count" }
        messages: { type: integer, description: The number of messages so far. }
        reports:
          description: The path of each report, by name. Empty until the run has ended.
          type: object
          additionalProperties: { type: string }
    RunMessage:
      type: object
      required: [outputOffset, text]
      properties:
        outputOffset: { $ref: "#/components/schemas/Count", description: The bytes of output that came before it. }
        text: { type: string }
    Role:
      type: string
      enum: [member, instructor, administrator]
    Me:
      type: object
      required: [needsKey]
      properties:
        needsKey: { type: boolean, description: False in single-user mode. }
        caller:
          description: Absent if a key is needed and none was sent.
          type: object
          required: [tenant, user, role]
          properties:
            tenant: { $ref: "#/components/schemas/Tenant" }
            user: { $ref: "#/components/schemas/User" }
            role: { $ref: "#/components/schemas/Role" }
    Ticket:
      type: object
      required: [ticket, expiresAt]
      properties:
        ticket: { type: string }
        expiresAt: { type: string, format: date-time }
    NewTenant:
      type: object
      required: [name]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: "Unique, in any letter case." }
    Tenant:
      type: object
      required: [id, name, createdAt, deleting]
      properties:
        id: { type: string, description: "`local` is the tenant of the service's administrator, and of the single user." }
        name: { type: string }
        createdAt: { type: string, format: date-time }
        deleting: { type: boolean, description: Whether a deletion has begun and not finished. }
    User:
      type: object
      required: [id, name]
      properties:
        id: { type: string, description: The default user has the id of the tenant. }
        name: { type: string }
    NewKey:
      type: object
      properties:
        name: { type: string, minLength: 1, maxLength: 100, description: What the key is for. }
        user:
          description: >
            The id of a user, or a name. Keys with the same name here are one user's, who is created with the first.
            Without it, the key is the default user's.
          type: string
          minLength: 1
          maxLength: 100
        role: { $ref: "#/components/schemas/Role", description: "`member` by default." }
        expiresAt: { type: string, format: date-time, description: "Without it, the key works until it is revoked." }
    Key:
      type: object
      required: [id, name, user, role, createdAt]
      properties:
        id: { type: string }
        name: { type: string }
        user: { $ref: "#/components/schemas/User" }
        role: { $ref: "#/components/schemas/Role" }
        createdAt: { type: string, format: date-time }
        expiresAt: { type: string, format: date-time }
    IssuedKey:
      type: object
      required: [id, token, name, user, role, createdAt]
      properties:
        id: { type: string }
        token: { type: string, description: "To send as `Authorization: Bearer`." }
        name: { type: string }
        user: { $ref: "#/components/schemas/User" }
        role: { $ref: "#/components/schemas/Role" }
        createdAt: { type: string, format: date-time }
        expiresAt: { type: string, format: date-time }
    Quotas:
      description: A key that is left out keeps its value, and null brings back the service's default.
      type: object
      properties:
        instances: { type: [integer, "null"], format: int64, minimum: 0, description: "Instances, running or not." }
        queuedRuns: { type: [integer, "null"], format: int64, minimum: 0, description: "Runs that have not ended." }
        cpuSeconds: { type: [integer, "null"], format: int64, minimum: 0, description: "Processor time in each period." }
        storedBytes: { type: [integer, "null"], format: int64, minimum: 0, description: "All that the database keeps." }
        requestsPerMinute: { type: [integer, "null"], format: int64, minimum: 0, description: "On each replica." }
        streams: { type: [integer, "null"], format: int64, minimum: 0, description: "Open WebSockets on each replica." }
    Usage:
      type: object
      required: [instances, queuedRuns, cpuSeconds, storedBytes, requestsPerMinute, streams]
      properties:
        instances: { $ref: "#/components/schemas/QuotaUse" }
        queuedRuns: { $ref: "#/components/schemas/QuotaUse" }
        cpuSeconds: { $ref: "#/components/schemas/QuotaUse" }
        storedBytes: { $ref: "#/components/schemas/QuotaUse" }
        requestsPerMinute: { $ref: "#/components/schemas/QuotaUse" }
        streams: { $ref: "#/components/schemas/QuotaUse" }
    QuotaUse:
      type: object
      required: [used]
      properties:
        used: { type: number }
        limit: { type: integer, format: int64, description: "Absent for the tenant `local`, which has no quotas." }
        resetsAt: { type: string, format: date-time, description: When the period of `cpuSeconds` ends. }
    AuditEntry:
      type: object
      required: [seq, at, by, tenantId, action, subject]
      properties:
        seq: { type: integer, format: int64 }
        at: { type: string, format: date-time }
        by:
          type: object
          required: [tenantId, userId]
          properties:
            tenantId: { type: string }
            userId: { type: string }
        tenantId: { type: string, description: The tenant in which it was done. }
        action: { type: string, examples: [tenant.create, tenant.delete, key.create, key.revoke, quotas.set] }
        subject: { type: string, description: "What it was done to, in words." }
    Sources:
      description: >
        Text by file name: up to 64 files and 1 MiB. Names end in `.c`, `.h`, `.s`, `.S` or `.inc`, and may have
        folders.
      type: object
      additionalProperties: { type: string }
      examples: [{ main.c: "int main(void) { return 0; }" }]
    OptionalSources:
      description: As `Sources`. Null is the same as leaving it out.
      type: [object, "null"]
      additionalProperties: { type: string }
    NewBuild:
      type: object
      required: [files]
      additionalProperties: false
      properties:
        files: { $ref: "#/components/schemas/Sources" }
    Build:
      type: object
      required: [firmwareId, messages, output]
      properties:
        firmwareId: { type: string }
        messages: { type: array, items: { $ref: "#/components/schemas/CompilerMessage" } }
        output: { type: string, description: What the compiler printed. }
    CompilerMessage:
      type: object
      required: [severity, message]
      properties:
        severity: { type: string, enum: [error, warning, note] }
        message: { type: string }
        file: { type: string, description: "A name in `files`, or `/sdk/` and the name of a file of the SDK." }
        line: { type: integer, minimum: 1 }
        column: { type: integer, minimum: 1, description: Counted in characters; a tab is one. }
    Compiler:
      type: object
      required: [available, sdkFiles]
      properties:
        available: { type: boolean }
        version: { type: string }
        reason: { type: string, description: "Why building is off, and how to turn it on." }
        sdkFiles: { type: array, items: { type: string } }
    Example:
      type: object
      required: [name, title, topic, description, files]
      properties:
        name: { type: string, description: "Also the `firmwareId` of its image, which needs no compiler." }
        title: { type: string }
        topic: { type: string }
        description: { type: string }
        files: { $ref: "#/components/schemas/Sources" }
        board: { type: string, description: The text of its board file; absent for the default board. }
    Moment: { type: string, format: date-time, examples: ["2030-05-01T23:59:00+08:00"] }
    NewClass:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 200 }
    ClassChange:
      type: object
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 200 }
        open: { type: boolean, description: Whether the join code works. Personal codes always do. }
        newJoinCode: { type: boolean }
    Class:
      type: object
      required: [id, name, role, open]
      properties:
        id: { type: string }
        name: { type: string }
        role: { type: string, enum: [instructor, student], description: What the caller is here. }
        open: { type: boolean }
        joinCode: { type: string, description: For the instructor only. }
        studentId: { type: string, description: "The caller's id as a student. An instructor may join too, to try a lab." }
    Join:
      type: object
      required: [code]
      additionalProperties: false
      properties:
        code: { type: string, description: "Letter case, spaces and hyphens do not matter." }
        name: { type: string, maxLength: 200, description: Needed with a join code. }
        number: { type: string, maxLength: 200, description: The student number. }
    Joined:
      type: object
      required: [class, student]
      properties:
        class: { $ref: "#/components/schemas/Class" }
        student: { $ref: "#/components/schemas/Student" }
        token: { type: string, description: "A key, unless the caller joined as a user of their own. It is shown once." }
    Student:
      type: object
      required: [id, name, joined]
      properties:
        id: { type: string }
        name: { type: string }
        number: { type: string }
        email: { type: string }
        joined: { type: boolean, description: False for a student of the roster who has not come yet. }
        personalCode: { type: string, description: "Signs this student in, on any computer. It is shown once." }
    StudentBoard:
      type: object
      required: [student]
      properties:
        student: { $ref: "#/components/schemas/Student" }
        labId: { type: string, description: The lab that the student last worked on. }
        savedAt: { $ref: "#/components/schemas/Moment" }
        instanceId: { type: string, description: "A live instance of the student's, if any." }
        status: { $ref: "#/components/schemas/Status" }
    LabScenario:
      type: object
      required: [name, scenario]
      additionalProperties: false
      properties:
        name: { type: string, maxLength: 200 }
        points: { type: integer, minimum: 0, maximum: 1000, default: 1 }
        hidden: { type: boolean, default: false }
        scenario: { type: string, description: The text of a scenario file. An object is taken too. }
    NewLab:
      type: object
      additionalProperties: false
      properties:
        template: { type: string, description: The name of a lab that comes with the service. }
        title: { type: string, maxLength: 200 }
        task: { type: string, description: Markdown. }
        starter: { $ref: "#/components/schemas/OptionalSources" }
        board: { type: string, description: The text of a board file. An object is taken too. }
        due: { $ref: "#/components/schemas/Moment" }
        acceptsImages: { type: boolean, default: false, description: Whether an uploaded image may be submitted. }
        scenarios: { type: [array, "null"], maxItems: 32, items: { $ref: "#/components/schemas/LabScenario" } }
    LabChange:
      type: object
      additionalProperties: false
      properties:
        title: { type: string, maxLength: 200 }
        task: { type: string }
        starter: { $ref: "#/components/schemas/OptionalSources" }
        board: { type: [string, "null"] }
        due: { type: [string, "null"], format: date-time }
        acceptsImages: { type: boolean }
        scenarios: { type: [array, "null"], maxItems: 32, items: { $ref: "#/components/schemas/LabScenario" } }
    Lab:
      type: object
      required: [id, classId, title, task, starter, acceptsImages, scenarios, hiddenScenarios, maxPoints]
      properties:
        id: { type: string }
        classId: { type: string }
        title: { type: string }
        task: { type: string, description: Markdown. }
        starter: { $ref: "#/components/schemas/Sources" }
        board: { type: string, description: The text of a board file; absent for the default board. }
        due: { $ref: "#/components/schemas/Moment" }
        acceptsImages: { type: boolean }
        scenarios:
          description: A student gets the visible ones only.
          type: array
          items: { $ref: "#/components/schemas/LabScenario" }
        hiddenScenarios: { type: integer, description: How many are hidden. }
        maxPoints: { type: integer }
    LabTemplate:
      type: object
      required: [name, title, task, starter, scenarios, solution]
      properties:
        name: { type: string }
        title: { type: string }
        task: { type: string, description: Markdown. }
        starter: { $ref: "#/components/schemas/Sources" }
        board: { type: string }
        scenarios: { type: array, items: { $ref: "#/components/schemas/LabScenario" } }
        solution: { $ref: "#/components/schemas/Sources" }
    WorkChange:
      type: object
      additionalProperties: false
      properties:
        files: { $ref: "#/components/schemas/OptionalSources" }
        instanceId: { type: string, description: "Which of the caller's instances the instructor's grid shows." }
    Work:
      type: object
      required: [files]
      properties:
        files: { $ref: "#/components/schemas/Sources" }
        instanceId: { type: string }
        savedAt: { $ref: "#/components/schemas/Moment" }
    NewSubmission:
      description: With neither key, the saved work is submitted.
      type: object
      additionalProperties: false
      properties:
        files: { $ref: "#/components/schemas/OptionalSources" }
        firmwareId: { type: string, description: "An upload, where the lab accepts images." }
    Submission:
      type: object
      required: [id, labId, studentId, submittedAt, late, state, points, maxPoints, results]
      properties:
        id: { type: string }
        labId: { type: string }
        studentId: { type: string }
        submittedAt: { $ref: "#/components/schemas/Moment" }
        late: { type: boolean }
        state: { type: string, enum: [grading, graded] }
        points: { type: integer }
        maxPoints: { type: integer }
        results: { type: array, items: { $ref: "#/components/schemas/Mark" } }
        files: { $ref: "#/components/schemas/Sources" }
    Mark:
      description: One scenario's verdict. Of a hidden one, a student gets neither its name nor `failure`.
      type: object
      required: [name, hidden, state, points, maxPoints]
      properties:
        name: { type: string }
        hidden: { type: boolean }
        state: { type: string, enum: [pending, passed, failed] }
        points: { type: integer }
        maxPoints: { type: integer }
        failure: { type: string, description: "The step that failed, expected against actual, and the last output." }
        runId: { type: string, description: "For the instructor, the run with its reports." }
    Grades:
      type: object
      required: [labs, students]
      properties:
        labs:
          type: array
          items:
            type: object
            required: [id, title, maxPoints]
            properties:
              id: { type: string }
              title: { type: string }
              maxPoints: { type: integer }
        students:
          type: array
          items:
            type: object
            required: [student, grades, total]
            properties:
              student: { $ref: "#/components/schemas/Student" }
              grades: { type: array, description: In the order of `labs`., items: { $ref: "#/components/schemas/Grade" } }
              total: { type: integer, description: The sum of `points`. }
    Grade:
      type: object
      required: [labId, submissions]
      properties:
        labId: { type: string }
        submissions: { type: integer }
        points: { type: integer, description: The best of the submissions that came on time. }
        latePoints: { type: integer, description: The best of those that came late. }
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: >
        An API key, an OIDC token or the administrator's token. A service in single-user mode needs none.
    ticket:
      type: apiKey
      in: query
      name: ticket
      description: From `POST /tickets`, for WebSockets only.
