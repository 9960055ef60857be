asyncapi: 3.0.0
info:
  title: Eluate
  version: "1"
  description: |
    Eluate receives runs and sends facts. A fact may come twice or out of order, so keep the highest `revision` of each
    `id`. The addresses have the default `eluate.topic-prefix`. The topics `eluate.runs.<method>` are Eluate's own:
    send nothing to them.
defaultContentType: application/json

servers:
  builtIn:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker of `eluate serve`.

channels:
  runs:
    address: eluate.runs
    description: A gateway sends each injection here. Key it by instrument. It may also come as a CloudEvent.
    messages:
      run:
        payload: {$ref: schemas/run.schema.json}
  calibrations:
    address: eluate.calibrations
    description: Keyed by the `id` of the calibration.
    messages:
      calibration:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/calibration.schema.json}
  results:
    address: eluate.results
    description: Keyed by the `id` of the result.
    messages:
      result:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/result.schema.json}
  checks:
    address: eluate.checks
    description: Keyed by the `id` of the check.
    messages:
      check:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/check.schema.json}
  alerts:
    address: eluate.qc
    description: Keyed by the `id` of the alert.
    messages:
      alert:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/alert.schema.json}
  conformity:
    address: eluate.conformity
    description: Keyed by the `id` of the conformity.
    messages:
      conformity:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/conformity.schema.json}
  reports:
    address: eluate.reports
    description: Each change of a report's state, keyed by the `id` of the report.
    messages:
      report:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/report.schema.json}
  rejections:
    address: eluate.rejected
    description: Keyed as its input was.
    messages:
      rejection:
        headers: {$ref: "#/components/schemas/factHeaders"}
        payload: {$ref: schemas/rejection.schema.json}

operations:
  receiveRuns:
    action: receive
    channel: {$ref: "#/channels/runs"}
  sendCalibrations:
    action: send
    channel: {$ref: "#/channels/calibrations"}
  sendResults:
    action: send
    channel: {$ref: "#/channels/results"}
  sendChecks:
    action: send
    channel: {$ref: "#/channels/checks"}
  sendAlerts:
    action: send
    channel: {$ref: "#/channels/alerts"}
  sendConformity:
    action: send
    channel: {$ref: "#/channels/conformity"}
  sendReports:
    action: send
    channel: {$ref: "#/channels/reports"}
  sendRejections:
    action: send
    channel: {$ref: "#/channels/rejections"}

components:
  schemas:
    factHeaders:
      description: A CloudEvent 1.0 in binary mode.
      type: object
      properties:
        content-type: {const: application/json}
        ce_specversion: {const: "1.0"}
        ce_id: {type: string, description: "`<id>-<revision>`"}
        ce_source: {const: /eluate}
        ce_type: {type: string, description: "`io.eluate.<type>`"}
        ce_subject: {type: string, description: The fact's `id`.}
        ce_time: {type: string, format: date-time, description: When this revision was issued.}
        ce_cause: {type: string, description: "The runs that brought this revision, as a JSON list of `runId` and `revision`."}
