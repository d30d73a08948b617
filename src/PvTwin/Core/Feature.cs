using Wolverine;

namespace PvTwin.Core;

/// <summary>
/// A part of the service, and all that it needs from the host. A feature reacts to what happens in a lower layer by
/// also implementing that layer's hook interfaces. Hooks run in the caller's transaction, in the order of the features.
/// </summary>
internal abstract class Feature
{
    /// <summary>The messages that the feature has sent at set times.</summary>
    public virtual IEnumerable<ScheduledJob> Jobs => [];

    /// <summary>Adds its own settings from the environment variables.</summary>
    public virtual ServiceSettings ReadSettings(ServiceSettings settings) => settings;

    public virtual void AddServices(IServiceCollection services, ServiceSettings settings) { }

    /// <summary>Adds its documents and projections. No other feature writes these tables.</summary>
    public virtual void AddStorage(StorageLayout storage) { }

    /// <summary>
    /// Routes the feature's messages. A message without a route gets a durable local queue of its own.
    /// </summary>
    public virtual void AddQueues(WolverineOptions wolverine) { }
}

/// <summary>A message that one node sends at set times.</summary>
/// <param name="Name">It is stored with its trigger, and a stored trigger is kept. A new time needs a new name.</param>
/// <param name="UtcCron">A Quartz cron expression, which begins with the second.</param>
internal sealed record ScheduledJob(string Name, string UtcCron, object Message);

/// <summary>A backup holds no messages, so after a restore each feature must take up its unfinished work.</summary>
internal interface IRestoreHook
{
    Task ResumeAfterRestoreAsync(OperationContext context);
}
