using PvTwin.Access;
using PvTwin.Formats.Meters;
using PvTwin.Hosting;
using PvTwin.Influx;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using PvTwin.Web.Forms;
using PvTwin.Web.Serving;

namespace PvTwin.Web.Owners;

public sealed partial class SettingsPage
{
    private static readonly string[] SensorChannels =
    [
        "generation",
        "gridImport",
        "gridExport",
        "batteryCharge",
        "batteryDischarge",
    ];

    private Form grant = null!,
        connect = null!,
        handOver = null!,
        erase = null!;
    private IReadOnlyList<GrantView> grants = [];
    private SourceView? source;
    private Invitation? invitation;
    private (string Label, string Value, string Hint)? secret;

    public override string Title => T("Settings", "Einstellungen");

    protected override bool LooksBack => false;

    public override async Task ActAsync(string action)
    {
        var (caller, world, cancellation) = (Visit.Caller, Visit.World, Visit.Cancellation);
        switch (action)
        {
            case "leave":
                await RevokeAsync(caller.AccountId.ToString(), null, "/");
                break;
            case "revokeRead" or "revokeManage" or "revokeResearch":
                await RevokeAsync(
                    Visit.Typed("subject") ?? "",
                    Enum.Parse<AccessLevel>(action["revoke".Length..]),
                    null
                );
                break;
            case "pushKey":
                var made = await Visit.WriteAsync(
                    (session, _) =>
                        KeyEndpoints.Create(caller, new(new("Logger", Record.Id)), session, world, cancellation)
                );
                var address = $"{Visit.Origin}/v1{Home}/readings";
                secret = (
                    T("The logger's key", "Schlüssel des Datenloggers"),
                    made.Value!.ApiKey,
                    T(
                        $"It is shown only now. The logger posts to {address}",
                        $"Er wird nur jetzt gezeigt. Der Datenlogger sendet an {address}"
                    )
                );
                break;
            default:
                await ActAsOwnerAsync(action, await OwnedAsync());
                break;
        }
    }

    public override async Task LoadAsync()
    {
        if (IsOwner)
        {
            grants = (await GrantEndpoints.List(await OwnedAsync(), Visit.Session, Visit.Cancellation)).Items;
            source = await Visit.Session.LoadAsync<InfluxSource>(Record.Id, Visit.Cancellation) is { } stored
                ? SourceView.Of(stored)
                : null;
            invitation =
                await Visit.Session.LoadAsync<Invitation>(Record.Id, Visit.Cancellation) is { } offer
                && offer.ExpiresAt > Visit.World.Now
                    ? offer
                    : null;
        }
    }

    protected override void MakeForms()
    {
        grant = new Form(Visit, "grant", "accountId! access!");
        connect = new Form(
            Visit,
            "source",
            $"url! layout! database organization influxToken username password {string.Join(' ', SensorChannels.Select(name => "sensors." + name))}"
        );
        handOver = new Form(Visit, "handOver", "keptAccess!").Showing(
            new { KeptAccess = Visit.Caller.Role == Role.Installer ? KeptAccess.Manage : KeptAccess.None }
        );
        erase = new Form(Visit, "eraseSystem", "confirm!");
    }

    private async Task ActAsOwnerAsync(string action, Owned target)
    {
        var (world, cancellation) = (Visit.World, Visit.Cancellation);
        switch (action)
        {
            case "grant":
                var wish = grant.Json();
                grant.Require(
                    Guid.TryParse($"{wish["accountId"]}", out var holderId),
                    "accountId",
                    T("This is no account's id.", "Das ist keine Kennung eines Kontos.")
                );
                var access = new GrantAccess(holderId, wish["access"]!.As<AccessLevel>());
                await RecordAsync(
                    (_, session, bus) => GrantEndpoints.Grant(target, new(access), session, bus, world, cancellation),
                    T("Shared.", "Geteilt.")
                );
                break;
            case "source":
                await Visit.WriteAndSendAsync(session =>
                    SourceEndpoints.Put(
                        target,
                        new(ReadSource()),
                        session,
                        Visit.Service<OutboundHttp>(),
                        Visit.Service<Secrets>(),
                        world,
                        cancellation
                    )
                );
                Done(
                    T(
                        "The source is set. Its history is being pulled.",
                        "Die Quelle ist eingerichtet. Ihre Historie wird abgerufen."
                    )
                );
                break;
            case "disconnect":
                await Visit.WriteAsync((session, _) => SourceEndpoints.Delete(target, session, cancellation));
                Done(
                    T("The source is removed. Its readings stay.", "Die Quelle ist entfernt. Ihre Messwerte bleiben.")
                );
                break;
            case "handOver":
                var offer = await Visit.WriteAsync(
                    (session, _) =>
                        InvitationEndpoints.Create(
                            target,
                            Visit.Caller,
                            new(handOver.Read<Invite>()),
                            session,
                            world,
                            cancellation
                        )
                );
                secret = (
                    T("Invitation link", "Einladungslink"),
                    $"{Visit.Origin}/invitation/{offer.Value!.Token}",
                    T(
                        "Send it to the new owner. It works once, within 30 days.",
                        "Senden Sie ihn an die Person, die übernimmt. Er gilt einmal, innerhalb von 30 Tagen."
                    )
                );
                break;
            case "withdraw":
                await Visit.WriteAsync((session, _) => InvitationEndpoints.Withdraw(target, session, cancellation));
                Done(T("The invitation is withdrawn.", "Die Einladung ist zurückgezogen."));
                break;
            case "eraseSystem":
                erase.Require(
                    $"{erase.Json()["confirm"]}" == Spec.Name.Trim(),
                    "confirm",
                    T("This is not the system's name.", "Das ist nicht der Name der Anlage.")
                );
                await Visit.WriteAsync((session, _) => EraseSystemEndpoint.Delete(target, session, cancellation));
                Done(T("The system is erased.", "Die Anlage ist gelöscht."), address: "/");
                break;
        }
    }

    private async Task RevokeAsync(string accountId, AccessLevel? access, string? address)
    {
        await Visit.WriteAsync(
            (session, bus) =>
                GrantEndpoints.Revoke(
                    Target,
                    Visit.Caller,
                    accountId,
                    new(new(access)),
                    session,
                    bus,
                    Visit.World,
                    Visit.Cancellation
                )
        );
        Done(T("The access has ended.", "Der Zugriff ist beendet."), address: address);
    }

    /// <summary>Home Assistant's sensors are taken to be counters in kWh, as its energy dashboard uses them.</summary>
    private SetSource ReadSource()
    {
        var json = connect.Json();
        json.Remove("influxToken", out var token);
        json.Remove("sensors", out var sensors);
        var given = json.As<SetSource>() with { Token = token?.ToString() };
        List<SeriesSpec> series =
        [
            .. JsonPath
                .Leaves(sensors)
                .Select(sensor => new SeriesSpec
                {
                    Channel = Enum.Parse<Channel>(sensor.Path, ignoreCase: true),
                    EntityId = sensor.Value.ToString(),
                    Unit = Unit.Kwh,
                }),
        ];
        connect.Require(
            given.Layout == SourceLayout.HomeAssistant == series.Count > 0,
            "sensors.generation",
            T(
                "Name at least one sensor for Home Assistant, and none for SOLECTRUS.",
                "Nennen Sie für Home Assistant mindestens einen Sensor, für SOLECTRUS keinen."
            )
        );
        return given with { Series = series };
    }
}
