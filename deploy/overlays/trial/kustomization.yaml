# Written by "tidewire deploy". Remove this line to keep the file as your own.
# The base, with one PostgreSQL, one NATS and one Redis in the cluster, and no backup.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: alpha
images:
  - name: alpha
    newName: alpha
    newTag: local
resources: [../../base, servers.yaml]
