apiVersion: 1
providers:
  - name: Eluate
    type: file
    options: {path: /etc/grafana/dashboards}
