# What /q/openapi says beyond the annotations of the routes.
openapi: 3.1.0
# An installation with no logins needs neither.
security:
  - basic: []
  - bearer: []
  - {}
components:
  securitySchemes:
    basic:
      type: http
      scheme: basic
      description: A name and password from the users file
    bearer:
      type: http
      scheme: bearer
      description: A token of the OpenID Connect provider
  responses:
    Problem:
      description: What went wrong. After a 503, try again.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetail"
    Report:
      description: The report as it stands now
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Report"
    Reports:
      description: A page of reports
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ReportList"
    AuditEntries:
      description: A page of the audit trail, oldest first
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/AuditEntryList"
  schemas:
    Report:
      description: A report. Its other fields are in docs/schemas/report.schema.json.
      type: object
      required: [id, revision, state, sample, results, concerns]
      properties:
        id: {type: string}
        revision: {type: integer, minimum: 1}
        state: {type: string, enum: [submitted, returned, released, in-doubt, replaced, withdrawn]}
        number: {type: integer, minimum: 1, description: "The running number, from its release on"}
        sample: {type: string}
        results: {type: array, items: {type: string}}
        concerns: {type: array, items: {type: object}}
    ReportList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Report"}}
        next: {type: string}
    AuditEntry:
      type: object
      required: [at, action, via, authenticated]
      properties:
        at: {type: string, format: date-time}
        action: {type: string}
        user: {type: string, description: Absent where nobody called Eluate}
        via: {type: string, enum: [api, console, kafka, command, service]}
        authenticated: {type: boolean}
        reason: {type: string}
        instrument: {type: string}
        method: {type: string}
        sample: {type: string}
        runId: {type: string}
        revision: {type: integer, description: "Of the run, or else of the report or the alert"}
        report: {type: string}
        flags: {type: array, items: {type: string, enum: [no-reason]}}
        changes:
          type: array
          items:
            type: object
            required: [field]
            properties: {field: {type: string}, before: {type: string}, after: {type: string}}
        sha256: {type: string, description: Of the stored run or report}
        sentAsRevision: {type: integer}
        reportNumber: {type: integer}
        alert: {type: string}
        cause: {type: string}
        specification: {type: string}
        definition: {type: string}
        login: {type: string}
        address: {type: string}
    AuditEntryList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        next: {type: string}
    SubmissionRequest:
      type: object
      required: [sample]
      additionalProperties: false
      properties:
        sample: {type: string}
        results: {type: array, minItems: 1, items: {type: string}, description: "Ids. By default, the sample's latest test on each line"}
        language: {type: string, enum: [en, ru]}
        annex: {type: boolean, default: false}
        replaces: {type: string, description: The id of the report that this one amends}
        reason: {type: string, maxLength: 2000, description: Required with replaces}
    ReleaseRequest:
      type: object
      additionalProperties: false
      properties:
        password: {type: string, format: password, description: Required with a login from the users file}
        comment: {type: string, maxLength: 2000, description: Required if the report has concerns}
    CommentRequest:
      type: object
      required: [comment]
      additionalProperties: false
      properties:
        comment: {type: string, minLength: 1, maxLength: 2000}
    Fact:
      description: A fact as it was published. Its other fields are in docs/schemas, in the file named for its type.
      type: object
      required: [type, id, revision, state]
      properties:
        type: {type: string, enum: [calibration, result, check, alert, rejection, conformity]}
        id: {type: string}
        revision: {type: integer, minimum: 1}
        state: {type: string, enum: [current, withdrawn]}
        instrument: {type: string}
        method: {type: string}
        definition: {type: string, description: The hash of the method definition}
    Definition:
      description: A method file with the laboratory's settings applied. Its other fields depend on its procedure.
      type: object
      required: [id]
      properties:
        id: {type: string}
    PreviewRequest:
      type: object
      required: [instrument, method]
      additionalProperties: false
      properties:
        instrument: {type: string}
        method: {type: string}
    RecomputationRequest:
      type: object
      required: [instrument, method, digest, reason]
      additionalProperties: false
      properties:
        instrument: {type: string}
        method: {type: string}
        digest: {type: string, description: That of the preview's outcome}
        reason: {type: string, minLength: 1, maxLength: 500}
    ComparisonRequest:
      type: object
      required: [method, x1, x2]
      additionalProperties: false
      properties:
        method: {type: string}
        analyte: {type: string}
        x1: {type: [number, string]}
        x2: {type: [number, string]}
        n1: {type: [integer, string], default: 2}
        n2: {type: [integer, string], default: 2}
