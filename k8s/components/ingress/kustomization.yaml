# HTTPS to the gateway, for a controller that reads ingress-nginx's annotations.
# The overlay supplies `host` and `ingressClass` in a ConfigMap named paiwu-site.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [ingress.yaml]
patches:
  - target: {kind: Ingress, name: paiwu-rest|paiwu-rest-public}
    patch: |
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata:
        name: both
        labels: {app.kubernetes.io/part-of: paiwu}
        annotations:
          nginx.ingress.kubernetes.io/ssl-redirect: "true"
          # Just above the gateway's own limits, so that the gateway is the one to say what is wrong.
          nginx.ingress.kubernetes.io/proxy-body-size: 513m
          nginx.ingress.kubernetes.io/proxy-read-timeout: "910"
          nginx.ingress.kubernetes.io/proxy-send-timeout: "910"
          # Buffered, an upload would be stored before its token is checked, and a stream held back.
          nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
          nginx.ingress.kubernetes.io/proxy-buffering: "off"
          nginx.ingress.kubernetes.io/limit-burst-multiplier: "10"
      spec:
        ingressClassName: CLASS
        tls: [{hosts: [HOST], secretName: paiwu-ingress-tls}]
replacements:
  - source: {kind: ConfigMap, name: paiwu-site, fieldPath: data.host}
    targets:
      - select: {kind: Ingress, labelSelector: app.kubernetes.io/part-of=paiwu}
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
  - source: {kind: ConfigMap, name: paiwu-site, fieldPath: data.ingressClass}
    targets:
      - select: {kind: Ingress, labelSelector: app.kubernetes.io/part-of=paiwu}
        fieldPaths: [spec.ingressClassName]
