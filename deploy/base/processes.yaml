# Written by "tidewire deploy". Remove this line to keep the file as your own.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-gateway
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
spec:
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: gateway
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 35
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: gateway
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
          args:
            - start
            - ALPHA_GATEWAY
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --host=0.0.0.0
            - --port=9064
            - --replicas=1
          ports:
            - name: http
              containerPort: 9064
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          lifecycle:
            preStop:
              exec:
                command: [sleep, '5']
          resources:
            requests:
              cpu: 500m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-gateway
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: gateway
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: alpha-gateway
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: alpha-gateway
  minReplicas: 1
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 80
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 120
---
apiVersion: v1
kind: Service
metadata:
  name: alpha-gateway
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
spec:
  selector:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-relay
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: relay
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: relay
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: relay
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: relay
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
          args:
            - start
            - ALPHA_RELAY
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-relay
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: relay
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: relay
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-event-handler
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: event-handler
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: event-handler
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: event-handler
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: event-handler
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
          args:
            - start
            - ALPHA_EVENT_HANDLER
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-event-handler
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: event-handler
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: event-handler
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-data-server
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: data-server
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: data-server
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: data-server
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: data-server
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
          args:
            - start
            - ALPHA_DATA_SERVER
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 2560Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-data-server
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: data-server
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: data-server
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-request-server
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: request-server
spec:
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: request-server
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: request-server
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: request-server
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
          args:
            - start
            - ALPHA_REQUEST_SERVER
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 500m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-request-server
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: request-server
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: request-server
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: alpha-request-server
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: request-server
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: alpha-request-server
  minReplicas: 1
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 80
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 120
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-consolidator
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: consolidator
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: consolidator
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: consolidator
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: consolidator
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
          args:
            - start
            - ALPHA_CONSOLIDATOR
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 2560Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-consolidator
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: consolidator
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: consolidator
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-pipelines
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: pipelines
spec:
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: pipelines
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: pipelines
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: pipelines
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
          args:
            - start
            - ALPHA_PIPELINES
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
            - name: run
              mountPath: /data/run
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          persistentVolumeClaim:
            claimName: alpha-pipelines
        - name: run
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-pipelines
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: pipelines
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: pipelines
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: alpha-pipelines
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: pipelines
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 5Gi
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-scheduler
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: scheduler
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: scheduler
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: scheduler
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: scheduler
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
          args:
            - start
            - ALPHA_SCHEDULER
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-scheduler
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: scheduler
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: scheduler
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: alpha-notify
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: notify
spec:
  replicas: 1
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: notify
  template:
    metadata:
      labels:
        app.kubernetes.io/name: alpha
        app.kubernetes.io/component: notify
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: '9464'
    spec:
      terminationGracePeriodSeconds: 30
      shareProcessNamespace: true
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: alpha
              app.kubernetes.io/component: notify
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
          args:
            - start
            - ALPHA_NOTIFY
            - --data=/data
            - --monitor-host=0.0.0.0
            - --monitor-port=9464
            - --replicas=1
          ports:
            - name: monitor
              containerPort: 9464
          startupProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet:
              path: /live
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /ready
              port: monitor
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 1536Mi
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
            - name: data
              mountPath: /data
      volumes:
        - name: tmp
          emptyDir: {}
        - name: data
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: alpha-notify
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: notify
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: alpha
      app.kubernetes.io/component: notify
