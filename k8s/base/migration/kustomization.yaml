# A pod brings its tables up to date before it starts. A Job would do, but cannot be changed, so
# applying the next release over it would fail.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: init-container.yaml
