# Written by "tidewire deploy". Remove this line to keep the file as your own.
apiVersion: batch/v1
kind: Job
metadata:
  name: alpha-remap
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: remap
spec:
  backoffLimit: 6
  ttlSecondsAfterFinished: 600
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: remap
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: tidewire
          image: alpha
          args: [remap, --commit]
          resources:
            requests:
              cpu: 100m
              memory: 256Mi
            limits:
              memory: 1Gi
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef:
                  name: alpha
                  key: DATABASE_URL
            - name: NATS_URL
              valueFrom:
                secretKeyRef:
                  name: alpha
                  key: NATS_URL
            - name: TIDEWIRE_SECRET_KEY
              valueFrom:
                secretKeyRef:
                  name: alpha
                  key: TIDEWIRE_SECRET_KEY
          envFrom:
            - secretRef:
                name: alpha
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
            readOnlyRootFilesystem: true
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}
