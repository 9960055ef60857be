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
  schemas:
    Fact:
      description: A fact as it was published. Its other fields are in docs/schemas, in the file named for its type.
      type: object
      required: [type, id, revision, state]
      properties:
        type: {type: string, enum: [calibration, result, check, alert, rejection]}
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
