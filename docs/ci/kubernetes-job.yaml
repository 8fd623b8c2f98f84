# Applies a recipe in eight pods, each of which leaves a patch and a report on a shared volume.
# Set the first three variables and the claim's name. It expects likewise-codemod among the project's devDependencies.
apiVersion: batch/v1
kind: Job
metadata:
  name: likewise-apply
spec:
  completionMode: Indexed
  completions: 8 # the same as COUNT
  parallelism: 8
  backoffLimit: 8
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: likewise
          image: node:22
          workingDir: /workspace
          env:
            - name: REPOSITORY
              value: https://git.example.com/team/app.git
            - name: COMMIT # a hash, not a branch, so that every pod sees the same files
              value: "0000000000000000000000000000000000000000"
            - name: RECIPE
              value: http-kit
            - name: COUNT
              value: "8"
            - name: OUT
              value: /results
          command:
            - bash
            - -euc
            - |
              git init --quiet project
              cd project
              git fetch --quiet --depth 1 "$REPOSITORY" "$COMMIT"
              git checkout --quiet FETCH_HEAD
              npm ci
              # Kubernetes counts from 0, and shards from 1.
              index=$((JOB_COMPLETION_INDEX + 1))
              # Exit 1 means that some files failed. The report names them, and the others are still wanted.
              npx --no likewise apply "$RECIPE" --shard "$index/$COUNT" --json > ../report.json || [ $? -eq 1 ]
              git diff --binary > "$OUT/$index.patch"
              # The report goes last, so that it stands for a whole patch.
              cp ../report.json "$OUT/$index.json"
          resources:
            requests: { cpu: "2", memory: 1Gi }
          volumeMounts:
            - { name: workspace, mountPath: /workspace }
            - { name: results, mountPath: /results }
      volumes:
        - name: workspace
          emptyDir: {}
        - name: results
          persistentVolumeClaim:
            claimName: likewise-results # ReadWriteMany
