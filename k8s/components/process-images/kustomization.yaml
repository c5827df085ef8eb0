# Gives each process its own image, <registry>/paiwu-<process>:<tag>, in place of the one for all.
# The overlay supplies `registry` and `tag` in a ConfigMap named paiwu-site.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
replacements:
  - source: {kind: Deployment, name: paiwu-limits}
    targets:
      - select: {kind: Deployment, name: paiwu-limits}
        fieldPaths: &both
          - spec.template.spec.containers.0.image
          - spec.template.spec.initContainers.0.image
  - source: {kind: Deployment, name: paiwu-registry}
    targets:
      - select: {kind: Deployment, name: paiwu-registry}
        fieldPaths: *both
  - source: {kind: Deployment, name: paiwu-accounting}
    targets:
      - select: {kind: Deployment, name: paiwu-accounting}
        fieldPaths: *both
  - source: {kind: Deployment, name: paiwu-compliance}
    targets:
      - select: {kind: Deployment, name: paiwu-compliance}
        fieldPaths: *both
      - select: {kind: Deployment, name: paiwu-worker}
        fieldPaths: *both
  - source: {kind: Deployment, name: paiwu-reporting}
    targets:
      - select: {kind: Deployment, name: paiwu-reporting}
        fieldPaths: *both
  - source: {kind: Deployment, name: paiwu-gateway}
    targets:
      - select: {kind: Deployment, name: paiwu-gateway}
        fieldPaths: [spec.template.spec.containers.0.image]
  - source: {kind: Deployment, name: paiwu-receiver}
    targets:
      - select: {kind: Deployment, name: paiwu-receiver}
        fieldPaths: [spec.template.spec.containers.0.image]
  # An index past the end appends, and a negative one prepends.
  - source: {kind: ConfigMap, name: paiwu-site, fieldPath: data.tag}
    targets:
      - select: {kind: Deployment}
        fieldPaths: [spec.template.spec.containers.0.image]
        options: {delimiter: ":", index: 1}
      - select: {kind: Deployment}
        reject: [{name: paiwu-gateway}, {name: paiwu-receiver}]
        fieldPaths: [spec.template.spec.initContainers.0.image]
        options: {delimiter: ":", index: 1}
  - source: {kind: ConfigMap, name: paiwu-site, fieldPath: data.registry}
    targets:
      - select: {kind: Deployment}
        fieldPaths: [spec.template.spec.containers.0.image]
        options: {delimiter: /, index: -1}
      - select: {kind: Deployment}
        reject: [{name: paiwu-gateway}, {name: paiwu-receiver}]
        fieldPaths: [spec.template.spec.initContainers.0.image]
        options: {delimiter: /, index: -1}
