# Mutual TLS between the processes, and a PostgreSQL outside the namespace.
namespace: paiwu
resources: [../../base, site.yaml]
components: [../../components/process-images, ../../components/ingress]
configMapGenerator:
  - name: paiwu
    behavior: merge
    literals:
      - PAIWU_TLS_CERTIFICATE_FILE=/etc/paiwu/tls.crt
      - PAIWU_TLS_KEY_FILE=/etc/paiwu/tls.key
      - PAIWU_TLS_CA_FILE=/etc/paiwu/ca.crt
      - PAIWU_TLS_CLIENT_CA_FILE=/etc/paiwu/ca.crt
      - PAIWU_OTLP_ENDPOINT=http://otel-collector.monitoring:4317
patches:
  - target: {kind: HorizontalPodAutoscaler, name: paiwu-(gateway|accounting|worker|reporting)}
    patch: |
      - {op: replace, path: /spec/maxReplicas, value: 40}
  - target: {kind: NetworkPolicy, name: database}
    patch: |
      # Narrow this to the database's own addresses.
      - {op: replace, path: /spec/egress/0/to, value: [{ipBlock: {cidr: 10.0.0.0/8}}]}
