using System.Text.Json.Nodes;

namespace PvTwin.Tests;

public sealed class SharingTests(SharedService shared) : ApiTest(shared)
{
    private const string Accept = "/v1/invitations/accept";

    [Fact]
    public async Task A_grant_is_lowered_and_revoked_at_once_and_the_stream_keeps_the_record()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var installer = await Service.NewAccountAsync("installer");
        await Owner.GrantAsync(system, installer, "manage");
        await Owner.GrantAsync(system, installer, "research");
        await Owner.GrantAsync(system, installer, "manage");
        var logger = Service.As(await installer.PushKeyAsync(system));
        await logger.WriteAsync(system + "/readings", Samples.Push("2026-06-01", 1));
        (await installer.ReadAsync("/v1/systems")).Items().ShouldHaveSingleItem().Text("access").ShouldBe("manage");
        (await installer.GetAsync(system + "/events")).Body.ShouldNotContain(await Owner.IdAsync());
        (await installer.GetAsync(system + "/events")).Body.ShouldNotContain(await installer.IdAsync());

        await Owner.GrantAsync(system, installer, "read");
        (await logger.PostAsync(system + "/readings", Samples.Push("2026-06-02", 1))).Expect(401);
        (await installer.PostAsync(system + "/events", Samples.Tariff("2024-01-01", 0.4))).Expect(403);
        (await Owner.DeleteAsync($"{system}/grants/{await installer.IdAsync()}?access=read")).Expect(204);

        (await installer.GetAsync(system)).Expect(404);
        (await installer.ReadAsync("/v1/systems")).Items().ShouldBeEmpty();
        (await Owner.ReadAsync(system + "/grants"))
            .Items()
            .Select(grant => grant.Text("access"))
            .ShouldBe(["research"]);
        (await Owner.ReadAsync(system + "/events"))
            .Items()
            .Where(entry => entry["access"] is not null)
            .Select(entry => $"{entry.Text("type")} {entry.Text("access")}")
            .ShouldBe([
                "accessGranted manage",
                "accessGranted research",
                "accessRevoked manage",
                "accessGranted read",
                "accessRevoked read",
            ]);
    }

    [Fact]
    public async Task A_reader_can_give_up_its_grant_and_a_grant_needs_another_account()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var reader = await Service.NewAccountAsync();
        await Owner.GrantAsync(system, reader, "read");

        (await reader.DeleteAsync($"{system}/grants/{await reader.IdAsync()}")).Expect(204);

        (await reader.GetAsync(system)).Expect(404);
        foreach (var accountId in new[] { await Owner.IdAsync(), $"{Guid.NewGuid()}" })
        {
            (await Owner.PostAsync(system + "/grants", new { accountId, access = "read" }))
                .Expect(400)
                .Text("field")
                .ShouldBe("accountId");
        }
    }

    [Fact]
    public async Task An_installer_hands_a_system_to_a_new_account_and_leaves_nothing_of_its_own_behind()
    {
        var installer = await Service.NewAccountAsync("installer");
        var utility = await Service.NewAccountAsync("utility");
        var system = await installer.RegisterAsync(Samples.House);
        var logger = Service.As(await installer.PushKeyAsync(system));
        await installer.GrantAsync(system, utility, "research");
        await using (var session = Service.Store.LightweightSession())
        {
            var spec = new Sources.SourceSpec { Url = "https://influx.invalid/", Layout = default };
            session.Store(
                new Sources.InfluxSource(
                    Guid.Parse(system[^36..]),
                    Guid.NewGuid(),
                    spec,
                    "sealed",
                    At("2026-01-01"),
                    null,
                    null,
                    []
                )
            );
            await session.SaveChangesAsync(TestContext.Current.CancellationToken);
        }

        var replaced = (await installer.CreateAsync(system + "/invitation", "{}")).Text("token");
        var token = (await installer.CreateAsync(system + "/invitation", "{}")).Text("token");
        var nobody = Service.As(null);

        (await nobody.PostAsync(Accept, new { token = replaced, name = "Early" })).Expect(404);
        var preview = await nobody.WriteAsync("/v1/invitations/preview", new { token });
        (preview.Text("systemName"), preview.Text("keptAccess")).ShouldBe(("Plain", "manage"));
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                    nobody.PostAsync(
                        Accept,
                        new
                        {
                            token,
                            name = "New",
                            keptAccess = "read",
                        }
                    )
                )
        );

        answers.Select(answer => answer.Status).Order().ShouldBe([200, 404, 404, 404]);
        var handed = answers.Single(answer => answer.Status == 200).Expect(200);
        var owner = Service.As(handed.Text("apiKey"));
        handed.Items("warnings").Count.ShouldBe(3);
        (await owner.ReadAsync(system)).Text("access").ShouldBe("own");
        (await owner.GetAsync(system + "/influx-source")).Expect(404);
        (await owner.ReadAsync(system + "/grants"))
            .Items()
            .Select(grant => (grant.Text("role"), grant.Text("access")))
            .ShouldBe([("installer", "read")]);
        (await installer.DeleteAsync(system)).Expect(403);
        (await logger.PostAsync(system + "/readings", Samples.Push("2026-06-01", 1))).Expect(401);
        (await Service.TablesWithAsync(token)).ShouldBeEmpty();
    }

    [Fact]
    public async Task An_owners_invitation_opens_no_account_and_keeps_no_access()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var buyer = await Service.NewAccountAsync();
        var token = (await Owner.CreateAsync(system + "/invitation", "{}")).Text("token");

        (await Service.As(null).PostAsync(Accept, new { token, name = "New" })).Expect(401);
        (await Owner.PostAsync(Accept, new { token })).Expect(409);
        (await buyer.PostAsync(Accept, new { token, keptAccess = "read" })).Expect(400);
        (await buyer.WriteAsync(Accept, new { token })).Find("apiKey").ShouldBeNull();

        (await Owner.GetAsync(system)).Expect(404);
        (await buyer.ReadAsync("/v1/systems")).Items().ShouldHaveSingleItem();
    }

    [Fact]
    public async Task A_push_key_reaches_one_system_and_keeps_that_reach_when_rotated()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var other = await Owner.RegisterAsync(Samples.House);
        var old = await Owner.CreateAsync("/v1/account/keys", new { name = "Logger", pushSystemId = system[^36..] });

        var fresh = Service.As(
            (await Owner.WriteAsync($"/v1/account/keys/{old.Text("id")}/rotate", "")).Text("apiKey")
        );

        (await Service.As(old.Text("apiKey")).PostAsync(system + "/readings", Samples.Push("2026-06-01", 1))).Expect(
            401
        );
        await fresh.WriteAsync(system + "/readings", Samples.Push("2026-06-01", 1));
        (await fresh.PostAsync(other + "/readings", Samples.Push("2026-06-01", 1))).Expect(404);
        (await fresh.GetAsync(system)).Expect(403).Text("detail").ShouldContain("only push");
        (
            await Service.Admin.PostAsync("/v1/account/keys", new { name = "Logger", pushSystemId = system[^36..] })
        ).Expect(404);
        (await Owner.ReadAsync("/v1/account/keys"))
            .Items()
            .Select(key => (key.Text("name"), key.Text("lastUsedOn"), (bool)key["isInUse"]!))
            .ShouldBe([("First key", "2026-12-21", true), ("Logger", "2026-12-21", false)]);
    }

    [Fact]
    public async Task The_last_key_cannot_be_revoked_and_the_admin_can_only_replace_it()
    {
        var id = await Owner.IdAsync();
        var only = (await Owner.ReadAsync("/v1/account/keys")).Items().Single().Text("id");

        (await Owner.DeleteAsync($"/v1/account/keys/{only}")).Expect(409);
        (await Service.Admin.DeleteAsync($"/v1/account/keys/{only}")).Expect(404);
        JsonNode issued = await Service.Admin.WriteAsync($"/v1/accounts/{id}/recovery", "");

        (await Owner.GetAsync("/v1/account")).Expect(401);
        (await Service.As(issued.Text("apiKey")).IdAsync()).ShouldBe(id);
    }
}
