#!/usr/bin/env bash
# The cluster of huge.toml on several nodes: one rank on each, with a thread per core.
#   sbatch -A ACCOUNT -p PARTITION jobs/huge.sbatch [DIR [--set KEY=VALUE]...]
#SBATCH --job-name=huge
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --time=00:30:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

evolve "${1:-out/huge}" "$home/jobs/huge.toml" "${@:2}"
