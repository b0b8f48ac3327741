#!/usr/bin/env bash
# The cluster of ten-masses.toml through core bounce, with a thread per core of one node.
#   sbatch -A ACCOUNT -p PARTITION jobs/ten-masses.sbatch [DIR [--set KEY=VALUE]...]
#SBATCH --job-name=ten-masses
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=4
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

evolve "${1:-out/ten-masses}" "$home/jobs/ten-masses.toml" "${@:2}"
