# promtool test rules deploy/prometheus/rules.test.yml. A value is a minute. A case without exp_alerts expects none.
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: a line out of control fires once for two instances, until it is mended
    interval: 1m
    input_series:
      - series: eluate_line_in_control{instance="a", instrument="hplc-1", method="m"}
        values: 1 1 0 0 1
      - series: eluate_line_in_control{instance="b", instrument="hplc-1", method="m"}
        values: 1 1 0 0 1
      - series: eluate_line_in_control{instance="a", instrument="hplc-2", method="m"}
        values: 1x4
    alert_rule_test:
      - {alertname: EluateLineOutOfControl, eval_time: 1m}
      - alertname: EluateLineOutOfControl
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, instrument: hplc-1, method: m}
            exp_annotations: {summary: "hplc-1 is out of control for m. See /api/v1/lines."}
      - {alertname: EluateLineOutOfControl, eval_time: 4m}

  - name: the first action fires, and a warning does not
    interval: 1m
    input_series:
      - series: eluate_alerts_total{rule="blank", severity="action"}
        values: 0 0 1x30
      - series: eluate_alerts_total{rule="plates", severity="warning"}
        values: 0+1x30
    alert_rule_test:
      - {alertname: EluateActionAlert, eval_time: 1m}
      - alertname: EluateActionAlert
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: warning, rule: blank}
            exp_annotations: {summary: "The rule blank calls for action. See /api/v1/alerts."}
      - {alertname: EluateActionAlert, eval_time: 20m}

  - name: reports in doubt fire once for two instances, until the last is settled
    interval: 1m
    input_series:
      - series: eluate_reports_in_doubt{instance="a"}
        values: 0 2 1 0
      - series: eluate_reports_in_doubt{instance="b"}
        values: 0 2 1 0
    alert_rule_test:
      - {alertname: EluateReportInDoubt, eval_time: 0m}
      - alertname: EluateReportInDoubt
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Released reports in doubt: 2. Replace or withdraw each. See /api/v1/reports?state=in-doubt."}
      - {alertname: EluateReportInDoubt, eval_time: 3m}

  - name: a report fires once it has waited over a day, until it is reviewed
    interval: 1m
    input_series:
      - series: eluate_reports_wait_seconds{instance="a"}
        values: 86400 86460 0
    alert_rule_test:
      - {alertname: EluateReportWaiting, eval_time: 0m}
      - alertname: EluateReportWaiting
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A report has waited over a day for a reviewer. See /api/v1/reports?state=submitted."}
      - {alertname: EluateReportWaiting, eval_time: 2m}

  - name: a rejection fires, and a restart does not
    interval: 1m
    input_series:
      - series: eluate_rejections_total
        values: 7 7 0 0 1x30
    alert_rule_test:
      - {alertname: EluateRunsRejected, eval_time: 3m}
      - alertname: EluateRunsRejected
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Runs were rejected. See /api/v1/rejections."}
      - {alertname: EluateRunsRejected, eval_time: 25m}

  - name: one instance is enough
    interval: 1m
    input_series:
      - series: up{job="eluate", instance="a"}
        values: 0x10
      - series: up{job="eluate", instance="b"}
        values: 1x4 0x5
    alert_rule_test:
      - {alertname: EluateDown, eval_time: 4m}
      - alertname: EluateDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No instance of Eluate can be scraped."}

  - name: old gauges name their server
    interval: 1m
    input_series:
      - series: eluate_survey_age_seconds{instance="a", source="database"}
        values: 2+60x4 1
      - series: eluate_survey_age_seconds{instance="a", source="broker"}
        values: 2x5
    alert_rule_test:
      - {alertname: EluateServerUnreachable, eval_time: 1m}
      - alertname: EluateServerUnreachable
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, source: database}
            exp_annotations: {summary: "a cannot read its database, so its gauges are old."}
      - {alertname: EluateServerUnreachable, eval_time: 5m}

  - name: one run that waits is stuck, and a moving backlog or an idle topic is not
    interval: 1m
    input_series:
      - series: eluate_consumer_lag{topic="stuck"}
        values: 0 1x10
      - series: eluate_consumer_offset{topic="stuck"}
        values: 40x11
      - series: eluate_consumer_lag{topic="busy"}
        values: 9000x11
      - series: eluate_consumer_offset{topic="busy"}
        values: 0+500x11
      - series: eluate_consumer_lag{topic="idle"}
        values: 0x11
      - series: eluate_consumer_offset{topic="idle"}
        values: 40x11
    alert_rule_test:
      - {alertname: EluateConsumerStuck, eval_time: 2m}
      - alertname: EluateConsumerStuck
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: critical, topic: stuck}
            exp_annotations: {summary: "Runs wait on stuck, and none is being taken."}

  - name: a topic at fault on two instances, beside one that refused for a moment
    interval: 1m
    input_series:
      - series: eluate_topic_fault{instance="a", topic="eluate.qc", fault="missing"}
        values: 1x4 stale
      - series: eluate_topic_fault{instance="b", topic="eluate.qc", fault="missing"}
        values: 1x4 stale
      - series: eluate_topic_fault{instance="a", topic="eluate.results", fault="refusing"}
        values: _ _ 1 stale
    alert_rule_test:
      - alertname: EluateTopicFault
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, topic: eluate.qc, fault: missing}
            exp_annotations: {summary: "The topic eluate.qc is missing. Eluate's log says what mends it."}
      - {alertname: EluateTopicFault, eval_time: 6m}

  - name: a fact that waits
    interval: 1m
    input_series:
      - series: eluate_outbox_age_seconds
        values: 0+60x5 0
    alert_rule_test:
      - {alertname: EluateOutboxStuck, eval_time: 2m}
      - alertname: EluateOutboxStuck
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Facts are stored but not published."}
      - {alertname: EluateOutboxStuck, eval_time: 6m}

  - name: a slow method, beside a quick one
    interval: 1m
    input_series:
      - series: eluate_run_to_result_seconds_bucket{method="slow", le="30.0"}
        values: 0+5x20
      - series: eluate_run_to_result_seconds_bucket{method="slow", le="60.0"}
        values: 0+10x20
      - series: eluate_run_to_result_seconds_bucket{method="slow", le="+Inf"}
        values: 0+10x20
      - series: eluate_run_to_result_seconds_bucket{method="quick", le="30.0"}
        values: 0+10x20
      - series: eluate_run_to_result_seconds_bucket{method="quick", le="60.0"}
        values: 0+10x20
      - series: eluate_run_to_result_seconds_bucket{method="quick", le="+Inf"}
        values: 0+10x20
    alert_rule_test:
      - {alertname: EluateResultsSlow, eval_time: 5m}
      - alertname: EluateResultsSlow
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning, method: slow}
            exp_annotations: {summary: "Runs of slow take over 30 s to give their results."}
