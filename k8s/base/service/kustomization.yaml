resources: [../process, service.yaml]
components: [../migration]
patches:
  - path: grpc.yaml
