resources: [../process]
components: [../migration]
nameSuffix: -worker
labels:
  - pairs: {app.kubernetes.io/name: worker}
    includeSelectors: true
transformers: [../named]
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env
        value:
          - {name: PAIWU_SERVICE_TOKEN_FILE, value: /etc/paiwu/token}
          - name: PAIWU_DATABASE_URL
            valueFrom:
              secretKeyRef: {name: paiwu-compliance-database, key: url}
      - {op: replace, path: /spec/template/spec/initContainers/0/args/0, value: paiwu-compliance}
      - op: replace
        path: /spec/template/spec/initContainers/0/env/0/valueFrom/secretKeyRef/name
        value: paiwu-compliance-database
