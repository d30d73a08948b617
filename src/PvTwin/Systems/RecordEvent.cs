using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Events")]
public static class RecordEventEndpoint
{
    [WolverinePost(
        "/v1/systems/{id}/events",
        OperationId = "recordEvent",
        Summary = "Record what happened, however late"
    )]
    public static Task<Recorded> Post(
        Manageable target,
        Query<WriteQuery> query,
        Body<OwnerEvent> body,
        OperationContext context
    ) => RecordEvent.RunAsync(target, query.Value, body.Value, context);
}

/// <param name="Retracted">The event that <paramref name="Event"/> retracts, if the stream has it.</param>
internal sealed record RecordEvent(OwnerEvent Event, SystemEvent? Retracted = null)
{
    public Decision Decide(CurrentSystem system)
    {
        if (Admission.Repeats(Event, system.Facts))
        {
            return Decision.NoChange(SystemMessages.AlreadyRecorded());
        }

        var (fact, warnings) = Admission.Admit(Event, system.Facts, Retracted, system.Market, system.Today);
        return new Decision([fact], warnings.AsMessages());
    }

    public static async Task<Recorded> RunAsync(
        Manageable target,
        WriteQuery write,
        OwnerEvent given,
        OperationContext context
    )
    {
        var command = new RecordEvent(given, await LoadRetractedAsync(target.System.Id, given, context));
        return await Decisions.RunAsync(target, write, command.Decide, context, withProfiles: given is ProfileEvent);
    }

    private static async Task<SystemEvent?> LoadRetractedAsync(Guid id, OwnerEvent given, OperationContext context)
    {
        if (given is not EventRetracted retraction)
        {
            return null;
        }

        var retracted = await context.Session.LoadEventAsync(id, retraction.EventVersion, context.Cancellation);
        return retracted?.Event;
    }
}
