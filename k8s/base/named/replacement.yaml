# Puts a process's name, such as limits, in place of NAME in the templates.
apiVersion: builtin
kind: ReplacementTransformer
metadata:
  name: named
replacements:
  - source:
      kind: Deployment
      fieldPath: metadata.name
      options: {delimiter: "-", index: 1}
    targets:
      - select: {kind: Deployment}
        fieldPaths:
          - spec.template.spec.containers.0.command.0
          - spec.template.spec.volumes.[name=identity].projected.sources.1.secret.name
          - spec.template.spec.volumes.[name=identity].projected.sources.2.secret.name
        options: {delimiter: "-", index: 1}
      - select: {kind: Deployment}
        reject: [{name: paiwu-gateway}, {name: paiwu-receiver}, {name: paiwu-worker}]
        fieldPaths:
          - spec.template.spec.containers.0.env.[name=PAIWU_DATABASE_URL].valueFrom.secretKeyRef.name
          - spec.template.spec.initContainers.0.args.0
          - spec.template.spec.initContainers.0.env.[name=PAIWU_DATABASE_URL].valueFrom.secretKeyRef.name
        options: {delimiter: "-", index: 1}
