# What to set for your own site. The components read it; it is not sent to the cluster.
apiVersion: v1
kind: ConfigMap
metadata:
  name: paiwu-site
  annotations: {config.kubernetes.io/local-config: "true"}
data:
  registry: registry.example.com/paiwu
  tag: "0.1.0"
  host: paiwu.example.com
  ingressClass: nginx
