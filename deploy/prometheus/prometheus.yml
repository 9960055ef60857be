global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]

scrape_configs:
  - job_name: eluate
    metrics_path: /q/metrics
    basic_auth:
      username: prometheus
      password_file: /run/secrets/prometheus-password
    static_configs:
      - targets: ["eluate:8080"]
