using Marten;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using Wolverine;

namespace PvTwin.Core;

/// <summary>
/// What an operation works with: one session, the messages that are stored with it, the clock and the settings. An
/// operation never commits. The route, handler or page that calls it does.
/// </summary>
public sealed class OperationContext
{
    private readonly IServiceProvider services;

    internal OperationContext(
        IDocumentSession session,
        IMessageBus bus,
        IServiceProvider services,
        CancellationToken cancellation
    )
    {
        Session = session;
        Bus = bus;
        Cancellation = cancellation;
        this.services = services;
    }

    public IDocumentSession Session { get; }

    public IMessageBus Bus { get; }

    public CancellationToken Cancellation { get; }

    public ServiceSettings Settings => Service<ServiceSettings>();

    public Secrets Secrets => Service<Secrets>();

    public OutboundHttp Outbound => Service<OutboundHttp>();

    public DateTimeOffset Now => Service<TimeProvider>().GetUtcNow();

    /// <summary>Today's date in Germany, for work that belongs to no one system.</summary>
    public DateOnly Today => LocalCalendar.For(null).DayOf(Now);

    public DateOnly TodayOf(SystemFacts facts) => facts.Calendar.DayOf(Now);

    /// <summary>The features that implement a hook, in their order.</summary>
    internal IEnumerable<THook> Hooks<THook>() => Service<IEnumerable<Feature>>().OfType<THook>();

    /// <summary>A singleton that a feature has registered.</summary>
    internal T Service<T>()
        where T : notnull => services.GetRequiredService<T>();

    internal async Task SendAllAsync(IEnumerable<object> messages)
    {
        foreach (var message in messages)
        {
            await Bus.SendAsync(message);
        }
    }
}
