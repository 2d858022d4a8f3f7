#!/usr/bin/env bash
# Run a command beside a throw-away, single-node Slurm. As root, on Debian:
#   apt-get install --no-install-recommends slurmctld slurmd slurm-client munge iproute2
#   tests/with_slurm.sh sinfo
# Everything runs in new namespaces. Their only network is loopback, and their daemons end with them.
set -euo pipefail

if [ -z "${WITH_SLURM_STATE:-}" ]; then
  WITH_SLURM_STATE=$(mktemp -d)
  export WITH_SLURM_STATE
  trap 'rm -rf "$WITH_SLURM_STATE"' EXIT
  unshare --net --uts --mount --pid --mount-proc --kill-child bash "$0" "$@"
  exit
fi

state=$WITH_SLURM_STATE
chmod 755 "$state"
hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo # or the resolver finds that there is no IPv4 here

# In the usual place, for these processes alone. Snakemake's jobs would drop a SLURM_CONF variable.
mount -t tmpfs -o mode=755 tmpfs /etc/slurm
unset SLURM_CONF
cat >/etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/saved
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MinJobAge=86400
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES MaxTime=INFINITE State=UP
CONF

mkdir "$state/saved" "$state/spool"
mungekey --create --keyfile "$state/munge.key"
munged --key-file "$state/munge.key" --socket "$state/munge.socket" --pid-file "$state/munge.pid" \
  --log-file "$state/munge.log" --seed-file "$state/munge.seed"
slurmctld
slurmd

for _ in $(seq 60); do
  if [ "$(sinfo --noheader --format %T 2>/dev/null)" = idle ]; then
    "$@"
    exit
  fi
  sleep 1
done
echo "Slurm did not start." >&2
tail -n 20 "$state"/*.log >&2
exit 1
