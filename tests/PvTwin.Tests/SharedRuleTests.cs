using Microsoft.Extensions.DependencyInjection;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Outlooks;
using PvTwin.Streams;
using PvTwin.Systems;

namespace PvTwin.Tests;

/// <summary>The rules for access and for "out of date", which every feature shares.</summary>
public sealed class SharedRuleTests(SharedService shared) : ApiTest(shared)
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Out_of_date_means_the_same_in_CSharp_and_in_SQL()
    {
        var stored = await ReviewedAsync(await Owner.RegisterAsync(Samples.House));
        var wantedStamps =
            from version in new long?[]
            {
                null,
                stored.StreamVersion - 1,
                stored.StreamVersion,
                stored.StreamVersion + 1,
            }
            from build in new[] { null, stored.Build, "another" }
            from day in new DateOnly?[] { null, stored.On, stored.On.AddDays(1) }
            select new OutlookStamp(version, build, day);

        foreach (var wanted in wantedStamps)
        {
            (await IsOutOfDateInSqlAsync(stored.Id, wanted)).ShouldBe(
                Freshness.IsOutOfDate(stored.Stamp, wanted),
                $"{wanted}"
            );
            (await IsOutOfDateInSqlAsync(Guid.NewGuid(), wanted)).ShouldBe(
                Freshness.IsOutOfDate(stored: null, wanted),
                $"{wanted}"
            );
        }
    }

    [Fact]
    public async Task A_stored_outlook_keeps_the_keys_of_its_messages_and_the_types_of_its_values()
    {
        var outlook = (await ReviewedAsync(await Owner.RegisterAsync(Samples.House))).ToOutlook();

        var inflation = outlook.Assumptions.Single(assumption => assumption.Name == "assumptions.inflation");
        inflation.Value.ShouldBeOfType<double>();
        Message[] messages = [inflation.SourceMessage, outlook.Forecast.WeatherMessage, outlook.Forecast.LoadMessage];
        messages.Select(message => message.Key).ShouldNotContain(Message.Verbatim("").Key);
    }

    [Fact]
    public async Task An_owners_page_shows_the_stored_outlook()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var stored = await ReviewedAsync(system);
        var marked = stored with
        {
            Messages = stored.Messages! with { Warnings = [Message.Verbatim("Only in the store.")] },
        };
        await using var session = Service.Store.LightweightSession();
        session.Store(marked);
        await session.SaveChangesAsync(Cancellation);
        var browser = await PageClient.SignedInAsync(Service, Owner);

        (await browser.GetAsync($"/systems/{stored.Id}")).Text.ShouldContain("Only in the store.");
        (await browser.GetAsync($"/systems/{stored.Id}?asOf=2026-01-01")).Text.ShouldNotContain("Only in the store.");
    }

    [Fact]
    public async Task A_write_is_refused_if_its_access_was_revoked_before_it_got_the_lock()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var installer = await Service.NewAccountAsync("installer");
        await Owner.GrantAsync(system, installer, "manage");
        var caller = new Caller(Guid.Parse(await installer.IdAsync()), Role.Installer);
        await using var session = Service.Store.QuerySession();
        var target = new Manageable(
            await session.LoadAsync<SystemRecord>(Guid.Parse(system[^36..]), Cancellation),
            caller
        );
        var withdrawal = new SystemWithdrawn { EffectiveOn = new DateOnly(2025, 1, 1) };
        var contexts = Service.Host.Services.GetRequiredService<OperationContexts>();

        (await Owner.DeleteAsync($"{system}/grants/{caller.AccountId}")).Expect(204);

        var refusal = await Should.ThrowAsync<RefusalException>(
            contexts.CommitAsync(
                context => RecordEventHandler.RunAsync(target, WriteQuery.AnyVersion, withdrawal, context),
                Cancellation
            )
        );
        refusal.Status.ShouldBe(404);
    }

    private async Task<StoredOutlook> ReviewedAsync(string system)
    {
        await Owner.ReadAsync(system + "/outlook");
        await using var session = Service.Store.QuerySession();
        return (await session.LoadAsync<StoredOutlook>(Guid.Parse(system[^36..]), Cancellation))!;
    }

    private Task<bool> IsOutOfDateInSqlAsync(Guid id, OutlookStamp wanted)
    {
        static string? Literal(object? value) => value is null ? null : $"'{value}'";

        var rule = Freshness.IsOutOfDateSql(
            Literal(wanted.StreamVersion),
            Literal(wanted.Build),
            Literal(wanted.Day?.ToString("O"))
        );
        return Service.SqlAsync<bool>(
            $"select {rule} from (select) one left join pvtwin.mt_doc_outlook o on o.id = '{id}'"
        );
    }
}
