# Each process is made from the template in process/, and each service from that in service/.
resources:
  - limits
  - registry
  - accounting
  - compliance
  - reporting
  - gateway
  - receiver
  - worker
  - network-policies.yaml
labels:
  - pairs: {app.kubernetes.io/part-of: paiwu}
    includeTemplates: true
patches:
  # Last of each process's variables, so that an overlay's patches find the others where they were.
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: PAIWU_MEMORY_LIMIT_BYTES
          valueFrom:
            resourceFieldRef: {resource: limits.memory}
configMapGenerator:
  - name: paiwu
    literals:
      - PAIWU_MONITOR_LISTEN=0.0.0.0:9090
      - PAIWU_MIGRATE=false
      - PAIWU_TOKEN_PUBLIC_KEY_FILE=/etc/paiwu/token-keys.pem
      - PAIWU_LIMITS_ADDRESS=paiwu-limits:50051
      - PAIWU_REGISTRY_ADDRESS=paiwu-registry:50051
      - PAIWU_ACCOUNTING_ADDRESS=paiwu-accounting:50051
      - PAIWU_COMPLIANCE_ADDRESS=paiwu-compliance:50051
      - PAIWU_REPORTING_ADDRESS=paiwu-reporting:50051
