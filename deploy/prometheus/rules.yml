# Every instance shows the same gauges, so rules take their min or max. Counters are summed.
groups:
  - name: eluate-laboratory
    rules:
      - alert: EluateLineOutOfControl
        expr: min by (instrument, method) (eluate_line_in_control) == 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instrument }} is out of control for {{ $labels.method }}. See /api/v1/lines."
      - alert: EluateActionAlert
        expr: sum by (rule) (increase(eluate_alerts_total{severity="action"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "The rule {{ $labels.rule }} calls for action. See /api/v1/alerts."
      - alert: EluateRunsRejected
        expr: sum(increase(eluate_rejections_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Runs were rejected. See /api/v1/rejections.
      - alert: EluateReportInDoubt
        expr: max(eluate_reports_in_doubt) > 0
        labels: {severity: critical}
        annotations:
          summary: "Released reports in doubt: {{ $value }}. Replace or withdraw each. See /api/v1/reports?state=in-doubt."
      - alert: EluateReportWaiting
        expr: max(eluate_reports_wait_seconds) > 24 * 3600
        labels: {severity: warning}
        annotations:
          summary: A report has waited over a day for a reviewer. See /api/v1/reports?state=submitted.

  - name: eluate-service
    rules:
      - alert: EluateDown
        expr: absent(up{job="eluate"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No instance of Eluate can be scraped.
      - alert: EluateServerUnreachable
        expr: max by (instance, source) (eluate_survey_age_seconds) > 60
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot read its {{ $labels.source }}, so its gauges are old."
      - alert: EluateTopicFault
        expr: max by (topic, fault) (eluate_topic_fault) == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The topic {{ $labels.topic }} is {{ $labels.fault }}. Eluate's log says what mends it."
      - alert: EluateConsumerStuck
        expr: max by (topic) (eluate_consumer_lag) > 0 and max by (topic) (changes(eluate_consumer_offset[2m])) == 0
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "Runs wait on {{ $labels.topic }}, and none is being taken."
      - alert: EluateOutboxStuck
        expr: max(eluate_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Facts are stored but not published.
      - alert: EluateResultsSlow
        expr: histogram_quantile(0.95, sum by (method, le) (rate(eluate_run_to_result_seconds_bucket[5m]))) > 30
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Runs of {{ $labels.method }} take over 30 s to give their results."
