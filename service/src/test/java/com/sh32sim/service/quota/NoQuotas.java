package com.sh32sim.service.quota;

/** Quotas that refuse nothing, for a part that is tested without the service. */
public class NoQuotas implements Quotas {
    @Override
    public void requireRoom(String tenantId, Quota quota, long more) {}

    @Override
    public void requireCpuTime(String tenantId) {}

    @Override
    public void chargeCpuTime(String tenantId, long nanos) {}
}
