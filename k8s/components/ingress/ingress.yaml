# An Ingress cannot see tokens, so calls are limited by address and path.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: paiwu-rest
  annotations:
    nginx.ingress.kubernetes.io/limit-rps: "100" # what a service allows one token holder
spec:
  rules:
    - host: HOST
      http:
        paths:
          - path: /
            pathType: Prefix
            backend: {service: {name: paiwu-gateway, port: {name: http}}}
---
# The routes that need no token. Their callers share one allowance, and no address may use it up.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: paiwu-rest-public
  annotations:
    nginx.ingress.kubernetes.io/limit-rps: "10"
spec:
  rules:
    - host: HOST
      http:
        paths:
          - path: /v1/public
            pathType: Prefix
            backend: {service: {name: paiwu-gateway, port: {name: http}}}
          - path: /v1/catalogues
            pathType: Prefix
            backend: {service: {name: paiwu-gateway, port: {name: http}}}
          - path: /v1/census/combinations
            pathType: Prefix
            backend: {service: {name: paiwu-gateway, port: {name: http}}}
