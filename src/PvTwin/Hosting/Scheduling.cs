using Microsoft.Extensions.Options;
using PvTwin.Core;
using Quartz;

namespace PvTwin.Hosting;

/// <summary>Sets up Quartz. It is clustered, so one node fires each trigger, and a job only sends a message.</summary>
internal static class Scheduling
{
    public static void AddScheduling(this IServiceCollection services, ServiceSettings settings)
    {
        services.AddQuartz(quartz => Configure(quartz, settings));

        // Replacing the stored trigger at start-up would forget a run that was missed while the service was down.
        services.Configure<QuartzOptions>(options => options.Scheduling.IgnoreDuplicates = true);

        services.AddQuartzHostedService<SchedulerService>(hosted =>
        {
            hosted.AutoStart = false;
            hosted.AwaitApplicationStarted = false;
            hosted.WaitForJobsToComplete = true;
        });
    }

    private static void Configure(IQuartzBuilder quartz, ServiceSettings settings)
    {
        quartz.ConfigureScheduler(scheduler =>
        {
            scheduler.InstanceName = "pvtwin";
            scheduler.GenerateInstanceId = true;
            scheduler.IdleWaitTime = settings.SchedulerPollTime;
        });
        quartz.UsePersistentStore(store =>
        {
            store.UsePostgres(settings.ConnectionString);
            store.UseClustering();
            store.ProvisionSchema();
            store.ConfigureStore(options => options.MisfireHandlerFrequency = settings.SchedulerPollTime);
        });

        foreach (var job in Features.Jobs)
        {
            Schedule(quartz, job);
        }
    }

    /// <summary>Missed runs are made up for by one run. So is a run that a dying node left unfinished.</summary>
    private static void Schedule(IQuartzBuilder quartz, ScheduledJob job)
    {
        quartz.ScheduleJob<SendMessageJob>(
            trigger => trigger.WithIdentity(job.Name).WithCronSchedule(job.UtcCron, ConfigureCron),
            detail => detail.WithIdentity(job.Name).RequestRecovery()
        );

        static void ConfigureCron(CronScheduleBuilder cron)
        {
            cron.InTimeZone(TimeZoneInfo.Utc);
            cron.WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed);
        }
    }

    /// <summary>
    /// Starts the scheduler once everything else has started. Quartz's own way to wait for that is never told of a
    /// failed start, such as on a port in use, and then holds up the shutdown until its timeout.
    /// </summary>
    private sealed class SchedulerService(
        IHostApplicationLifetime lifetime,
        IServiceProvider services,
        IOptionsMonitor<QuartzHostedServiceOptions> options
    ) : QuartzHostedService(lifetime, services, options)
    {
        public override async Task StartedAsync(CancellationToken cancellationToken)
        {
            foreach (var scheduler in Schedulers)
            {
                await scheduler.Start(cancellationToken);
            }
        }
    }
}
