# Written by "tidewire deploy". Remove this line to keep the file as your own.
# Two replicas and TLS, on your own servers.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: alpha
images:
  - name: alpha
    newName: alpha
    newTag: local
resources: [../../base]
replicas:
  - name: alpha-relay
    count: 2
  - name: alpha-event-handler
    count: 2
  - name: alpha-data-server
    count: 2
  - name: alpha-consolidator
    count: 2
  - name: alpha-scheduler
    count: 2
  - name: alpha-notify
    count: 2
patches:
  - target:
      kind: HorizontalPodAutoscaler
      name: alpha-gateway
    patch: |
      - op: add
        path: /spec/minReplicas
        value: 2
  - target:
      kind: HorizontalPodAutoscaler
      name: alpha-request-server
    patch: |
      - op: add
        path: /spec/minReplicas
        value: 2
  - target:
      kind: Ingress
      name: alpha-gateway
    patch: |
      - op: add
        path: /spec/rules/0/host
        value: "alpha.example.com"
      - op: add
        path: /spec/tls
        value: [{"hosts":["alpha.example.com"],"secretName":"alpha-tls"}]
