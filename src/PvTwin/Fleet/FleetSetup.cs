using PvTwin.Alerts;
using PvTwin.Research;
using Quartz;
using Wolverine;

namespace PvTwin.Fleet;

internal static class FleetSetup
{
    /// <summary>The background work of fleets and research: digests and studies.</summary>
    public static void AddFleet(this IServiceCollection services)
    {
        services.AddQuartz(quartz => quartz.ScheduleJob<DigestJob>(
            trigger => trigger.WithIdentity("digests").WithCronSchedule(
                DigestJob.Cron, cron => cron.InTimeZone(TimeZoneInfo.Utc).WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)),
            job => job.WithIdentity("digests").RequestRecovery()));

        // One at a time: two digests for one account would repeat each other, and studies leave the other cores to requests and reviews.
        services.ConfigureWolverine(wolverine =>
        {
            wolverine.PublishMessage<SendDigest>().ToLocalQueue("digests").Sequential();
            wolverine.PublishMessage<RunStudy>().ToLocalQueue("studies").Sequential();
        });
    }
}
