# Who is told of which alert. Put your own addresses in place of the two webhooks: see docs/administrator/monitoring.md.
route:
  receiver: administrator
  group_by: [alertname]
  group_wait: 30s
  group_interval: 5m
  repeat_interval: 4h
  routes:
    - receiver: laboratory
      matchers: ['alertname =~ "Eluate(LineOutOfControl|ActionAlert|RunsRejected|Report.+)"']
      # Each alert by itself. In a group that goes on firing, a line that fails again would wait for the next repeat.
      group_by: ["..."]

receivers:
  - name: laboratory
    webhook_configs:
      - url: http://127.0.0.1:5001/laboratory
        # These alerts also end when Eluate stops, which must not read as a line that is back in control.
        send_resolved: false
  - name: administrator
    webhook_configs:
      - url: http://127.0.0.1:5001/administrator
        send_resolved: true
