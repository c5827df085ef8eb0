apiVersion: apps/v1
kind: Deployment
metadata:
  name: paiwu
spec:
  template:
    spec:
      initContainers:
        - name: migrate
          image: paiwu
          command:
            - sh
            - -c
            # After a rollback `migrate` refuses the later release's tables, on which the service
            # still runs. Only these words tell that from a failure, which must be tried again.
            - |
              output=$("$0" migrate 2>&1)
              status=$?
              printf '%s\n' "$output" >&2
              case $output in *数据库来自更新的版本*) exit 0 ;; esac
              exit $status
          args: [paiwu-NAME]
          env:
            - name: PAIWU_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: paiwu-NAME-database, key: url}
          resources:
            requests: {cpu: 100m, memory: 128Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
