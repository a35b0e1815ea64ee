# Written by "tidewire deploy". Remove this line to keep the file as your own.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: alpha-default
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: default
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: alpha
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              tidewire/monitoring: 'true'
      ports:
        - protocol: TCP
          port: 9464
  egress:
    - ports:
        - protocol: UDP
          port: 53
        - protocol: TCP
          port: 53
    - ports:
        - protocol: TCP
          port: 5432
        - protocol: TCP
          port: 4222
        - protocol: TCP
          port: 6379
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: alpha-clients
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: clients
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: alpha
    matchExpressions:
      - key: app.kubernetes.io/component
        operator: In
        values: [gateway]
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              tidewire/ingress: 'true'
      ports:
        - protocol: TCP
          port: http
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: alpha-outbound
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: outbound
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: alpha
    matchExpressions:
      - key: app.kubernetes.io/component
        operator: In
        values: [pipelines, scheduler, notify]
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector: {}
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [169.254.0.0/16]
