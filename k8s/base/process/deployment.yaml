# named/ puts the process's name in place of NAME.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: paiwu
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: server}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/component: server}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090"}
    spec:
      serviceAccountName: paiwu
      enableServiceLinks: false # they would arrive as PAIWU_* variables
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/component: server}
      containers:
        - name: paiwu
          image: paiwu
          command: [paiwu-NAME]
          envFrom:
            - configMapRef: {name: paiwu}
          ports:
            - {name: monitor, containerPort: 9090}
          startupProbe:
            httpGet: {path: /healthz, port: monitor}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: monitor}
            timeoutSeconds: 10
          readinessProbe:
            # Replicas share their database. If it takes no writes, they must stay for the reads.
            httpGet: {path: "/readyz?require=reads", port: monitor}
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            preStop: # lets callers see that the pod is leaving
              sleep: {seconds: 5}
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: identity, mountPath: /etc/paiwu, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: identity
          projected:
            defaultMode: 0440
            sources:
              - configMap: {name: paiwu-token-keys}
              - secret: {name: paiwu-NAME-token, optional: true}
              - secret: {name: paiwu-NAME-tls, optional: true}
        - name: scratch
          emptyDir: {sizeLimit: 4Gi} # large requests wait here, up to 3 GB of them
