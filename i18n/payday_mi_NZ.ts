<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="mi_NZ" sourcelanguage="en_NZ">
  <extra-provenance>Model-translated and not reviewed by a speaker of te reo Māori.</extra-provenance>
  <context>
    <name>cli.backups</name>
    <message>
      <source>Make a backup, or list those there are.</source>
      <translation>Hanga he tārua tiaki, whakarārangi rānei i ērā kei reira.</translation>
    </message>
    <message>
      <source>Write the backup here.</source>
      <translation>Tuhia te tārua tiaki ki konei.</translation>
    </message>
    <message>
      <source>List the backups instead.</source>
      <translation>Whakarārangitia kētia ngā tārua tiaki.</translation>
    </message>
    <message>
      <source>Replace the data with a backup. The data it replaces is kept.</source>
      <translation>Whakakapia ngā raraunga ki tētahi tārua tiaki. Ka puritia ngā raraunga i whakakapia.</translation>
    </message>
    <message>
      <source>Restored. Run “payday refresh” to bring back anything filed since the backup was made.</source>
      <translation>Kua whakaorangia. Whakahaerehia “payday refresh” kia hoki mai ai ngā mea i tukuna i muri i te hanganga o te tārua tiaki.</translation>
    </message>
    <message>
      <source>The data it replaced is in {path}.</source>
      <translation>Kei {path} ngā raraunga i whakakapia.</translation>
    </message>
  </context>
  <context>
    <name>cli.calc</name>
    <message>
      <source>This is not JSON: {why}.</source>
      <translation>Ehara tēnei i te JSON: {why}.</translation>
    </message>
    <message>
      <source>Work out deductions. Reads a JSON object a line, and prints one for each.</source>
      <translation>Tātaihia ngā tangohanga. Ka pānui i tētahi ahanoa JSON i ia rārangi, ka tā i tētahi mō ia mea.</translation>
    </message>
    <message>
      <source>Line {n}: {why}</source>
      <translation>Rārangi {n}: {why}</translation>
    </message>
  </context>
  <context>
    <name>cli.clients</name>
    <message>
      <source>The type of account, such as EMP (the default) or GST, or “master” for customer master.</source>
      <translation>Te momo pūkete, pērā i te EMP (te taunoa), te GST rānei, ko “master” rānei mō te kaiwhakahaere matua.</translation>
    </message>
    <message>
      <source>The client list.</source>
      <translation>Te rārangi kiritaki.</translation>
    </message>
    <message>
      <source>Receive the client's mail from IR.</source>
      <translation>Whiwhi i ngā mēra a te kiritaki mai i IR.</translation>
    </message>
    <message>
      <source>Receive the client's refunds.</source>
      <translation>Whiwhi i ngā whakahokinga moni a te kiritaki.</translation>
    </message>
    <message>
      <source>No client lists are known here. Run “payday clients refresh”.</source>
      <translation>Kāore he rārangi kiritaki e mōhiotia ana i konei. Whakahaerehia “payday clients refresh”.</translation>
    </message>
    <message>
      <source>Look after a bureau's clients. --employer names the bureau.</source>
      <translation>Tiakina ngā kiritaki a tētahi takawaenga. Mā --employer e whakaingoa te takawaenga.</translation>
    </message>
    <message>
      <source>List the clients as last fetched.</source>
      <translation>Whakarārangitia ngā kiritaki o te tikinga whakamutunga.</translation>
    </message>
    <message>
      <source>Fetch the client lists from IR, and settle anything unconfirmed.</source>
      <translation>Tīkina ngā rārangi kiritaki i IR, ka whakatau i ngā mea kāore anō kia whakaūngia.</translation>
    </message>
    <message>
      <source>Only this client list.</source>
      <translation>Ko tēnei rārangi kiritaki anake.</translation>
    </message>
    <message>
      <source>Only this type of account.</source>
      <translation>Ko tēnei momo pūkete anake.</translation>
    </message>
    <message>
      <source>Fetch one client's links from IR, with where mail and refunds go.</source>
      <translation>Tīkina i IR ngā hono o te kiritaki kotahi, me te wāhi e haere ai ngā mēra me ngā whakahokinga moni.</translation>
    </message>
    <message>
      <source>Give the password in {variable}.</source>
      <translation>Homai te kupuhipa ki {variable}.</translation>
    </message>
    <message>
      <source>Show, give or remove the certificate for IR's cloud address.</source>
      <translation>Whakaaturia, homai, tangohia rānei te tiwhikete mō te wāhitau kapua o IR.</translation>
    </message>
    <message>
      <source>Take it out of the keyring.</source>
      <translation>Tangohia i te pātaka kī.</translation>
    </message>
    <message>
      <source>Give a file or --remove, not both.</source>
      <translation>Homai he kōnae, te --remove rānei, kaua ngā mea e rua.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so it was not kept. Name the file in {variable} instead.</source>
      <translation>Kāore he pātaka kī haumaru o tēnei rorohiko, nō reira kāore i puritia. Whakaingoatia kētia te kōnae ki {variable}.</translation>
    </message>
    <message>
      <source>IR shows no client list for this business. Make one in myIR, with one client on it.</source>
      <translation>Kāore a IR e whakaatu ana i tētahi rārangi kiritaki mō tēnei pakihi. Hangaia tētahi ki myIR, kia kotahi te kiritaki kei runga.</translation>
    </message>
    <message>
      <source>Link a client's account.</source>
      <translation>Honoa te pūkete a tētahi kiritaki.</translation>
    </message>
    <message>
      <source>What to call the client here.</source>
      <translation>Te ingoa mō te kiritaki i konei.</translation>
    </message>
    <message>
      <source>I have checked the IRD number, and we hold this client's signed authority to act.</source>
      <translation>Kua tirohia e au te tau IRD, ā, kei a mātou te whakamana kua waitohua e tēnei kiritaki kia mahi mōna.</translation>
    </message>
    <message>
      <source>Check the IRD number, then add --authority to confirm that you hold signed authority to act.</source>
      <translation>Tirohia te tau IRD, kātahi ka tāpiri i te --authority hei whakaū kei a koe te whakamana kua waitohua kia mahi mōna.</translation>
    </message>
    <message>
      <source>Change where mail and refunds go, or move a client to another list.</source>
      <translation>Hurihia te wāhi e haere ai ngā mēra me ngā whakahokinga moni, nekehia rānei he kiritaki ki rārangi kē.</translation>
    </message>
    <message>
      <source>The list to move the client to.</source>
      <translation>Te rārangi e nekehia atu ai te kiritaki.</translation>
    </message>
    <message>
      <source>End a link, or cancel one that is awaiting approval.</source>
      <translation>Whakamutua he hono, whakakorea rānei tētahi e tatari ana kia whakaaetia.</translation>
    </message>
    <message>
      <source>Delink even though something is still due.</source>
      <translation>Wetehono ahakoa he mea tonu hei tuku.</translation>
    </message>
    <message>
      <source>Not delinked. Send these first, or add --anyway:</source>
      <translation>Kāore i wetehonoa. Tukuna ēnei i te tuatahi, tāpiria rānei te --anyway:</translation>
    </message>
    <message>
      <source>Set up a linked client as an employer.</source>
      <translation>Whakaritea he kiritaki kua honoa hei kaituku mahi.</translation>
    </message>
  </context>
  <context>
    <name>cli.common</name>
    <message>
      <source>Print one JSON object and nothing else.</source>
      <translation>Tāia kia kotahi anake te ahanoa JSON, kaua he mea kē atu.</translation>
    </message>
    <message>
      <source>Which employer, when there is a choice.</source>
      <translation>Ko tēhea kaituku mahi, ina he kōwhiringa.</translation>
    </message>
    <message>
      <source>Answer every query: the return is right as it stands, and is no repeat.</source>
      <translation>Whakautua ngā uiui katoa: kei te tika tonu te puka, ā, ehara i te tāruatanga.</translation>
    </message>
    <message>
      <source>Give it in PAYDAY_FILE_PASSWORD.</source>
      <translation>Homai ki PAYDAY_FILE_PASSWORD.</translation>
    </message>
    <message>
      <source>Sign in to IR in your browser. If it does not open, go to:
{address}</source>
      <translation>Takiuru ki IR i tō pūtirotiro. Ki te kore e tuwhera, haere ki:
{address}</translation>
    </message>
  </context>
  <context>
    <name>cli.connection</name>
    <message>
      <source>See whether the gateway can be reached, and if not, why.</source>
      <translation>Tirohia mēnā ka taea te whakapā ki te kuaha, ā, ki te kore, he aha ai.</translation>
    </message>
  </context>
  <context>
    <name>cli.corrections</name>
    <message>
      <source>What changed, in words for IR.</source>
      <translation>He kupu mā IR mō ngā mea i rerekē.</translation>
    </message>
    <message>
      <source>Only prepare the correction, to export it for myIR.</source>
      <translation>Whakaritea noatia te whakatikanga, hei kaweake mō myIR.</translation>
    </message>
    <message>
      <source>Not sent: mend the errors and try again.</source>
      <translation>Kāore i tukuna: whakatikaina ngā hapa, ka ngana anō.</translation>
    </message>
    <message>
      <source>Only untaxed items have changed, so the correction is saved and nothing was sent.</source>
      <translation>Ko ngā tūemi tāke-kore anake i rerekē, nō reira kua tiakina te whakatikanga, kāore he mea i tukuna.</translation>
    </message>
    <message>
      <source>The correction is ready. Export it with “payday export {id} --format myir”.</source>
      <translation>Kua rite te whakatikanga. Kaweake mā “payday export {id} --format myir”.</translation>
    </message>
    <message>
      <source>{path} must hold exactly one payday for {title}.</source>
      <translation>Me kotahi tonu te rā utu kei {path} mō {title}.</translation>
    </message>
    <message>
      <source>The file leaves out {n} of the people who were filed, which takes them off the return. It must list everyone who was paid, changed or not.</source>
      <translation>Kua mahue i te kōnae {n} o ngā tāngata i tukuna, nō reira ka tangohia rātou i te puka. Me whakarārangi te katoa i utua, ahakoa i rerekē, kāore rānei.</translation>
    </message>
    <message>
      <source>This takes off the return: {names}.</source>
      <translation>Ka tangohia ēnei i te puka: {names}.</translation>
    </message>
    <message>
      <source>Make a filed payday equal to FILE.</source>
      <translation>Whakaōritea ki FILE tētahi rā utu kua tukuna.</translation>
    </message>
    <message>
      <source>Withdraw a filed payday.</source>
      <translation>Unuhia he rā utu kua tukuna.</translation>
    </message>
    <message>
      <source>Record what myIR shows of an exported, uploaded or unconfirmed return.</source>
      <translation>Tuhia tā myIR e whakaatu ana mō tētahi puka kua kawea ake, kua tukuna ake, kāore anō rānei kia whakaūngia.</translation>
    </message>
  </context>
  <context>
    <name>cli.describe</name>
    <message>
      <source>row {row}</source>
      <translation>haupae {row}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>rārangi {line}</translation>
    </message>
    <message>
      <source>{employer}, {form} {day}: {message} To put it right: payday resolve {number} {remedy}</source>
      <translation>{employer}, {form} {day}: {message} Hei whakatika: payday resolve {number} {remedy}</translation>
    </message>
    <message>
      <source>No paydays.</source>
      <translation>Kāore he rā utu.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Kī</translation>
    </message>
  </context>
  <context>
    <name>cli.discrepancies</name>
    <message>
      <source>Put right a difference with IR, by the number that “payday refresh” gave it.</source>
      <translation>Whakatikaina he rerekētanga ki tā IR, mā te nama i homai e “payday refresh”.</translation>
    </message>
    <message>
      <source>Which of a double to reverse. Needed if their figures differ.</source>
      <translation>Ko tēhea o ngā mea e rua hei huri whakamuri. Me homai mēnā he rerekē ā rāua tau.</translation>
    </message>
    <message>
      <source>Their figures differ, so give the wrong one's key with --key.</source>
      <translation>He rerekē ā rāua tau, nō reira homai te kī o te mea hē mā te --key.</translation>
    </message>
  </context>
  <context>
    <name>cli.employees</name>
    <message>
      <source>No employees.</source>
      <translation>Kāore he kaimahi.</translation>
    </message>
    <message>
      <source>Keep the list of employees, and tell IR about starters, changes and leavers.</source>
      <translation>Tiakina te rārangi kaimahi, ka whakamōhio i a IR mō ngā kaimahi hou, ngā panonitanga me ngā kaimahi wehe.</translation>
    </message>
    <message>
      <source>List the employees, and what IR has yet to be told.</source>
      <translation>Whakarārangitia ngā kaimahi, me ngā mea kāore anō kia whakamōhiotia ki a IR.</translation>
    </message>
    <message>
      <source>Add or update employees from a HED2 file or a spreadsheet.</source>
      <translation>Tāpiria, whakahoutia rānei ngā kaimahi mai i tētahi kōnae HED2, ripanga rānei.</translation>
    </message>
    <message>
      <source>IR already knows these people, so they are not starters.</source>
      <translation>Kua mōhio kē a IR ki ēnei tāngata, nō reira ehara rātou i te kaimahi hou.</translation>
    </message>
    <message>
      <source>Say what a column holds.</source>
      <translation>Tohua he aha kei tētahi tīwae.</translation>
    </message>
    <message>
      <source>Send IR the starters, changes and leavers that are ready.</source>
      <translation>Tukuna ki a IR ngā kaimahi hou, ngā panonitanga me ngā kaimahi wehe kua rite.</translation>
    </message>
    <message>
      <source>Send our records even where IR may hold more than we do.</source>
      <translation>Tukuna ā mātou tuhinga, ahakoa tērā pea he nui ake ngā kōrero kei a IR i ērā kei a mātou.</translation>
    </message>
    <message>
      <source>To agree, add --overwrite.</source>
      <translation>Hei whakaae, tāpiria te --overwrite.</translation>
    </message>
    <message>
      <source>Save the waiting changes as a HED2 file to upload in myIR.</source>
      <translation>Tiakina ngā panonitanga e tatari ana hei kōnae HED2 hei tukuake ki myIR.</translation>
    </message>
    <message>
      <source>Where to save it.</source>
      <translation>Te wāhi e tiakina ai.</translation>
    </message>
    <message>
      <source>Upload {path} in myIR, then run “payday employees uploaded”.</source>
      <translation>Tukuake i {path} ki myIR, kātahi ka whakahaere i “payday employees uploaded”.</translation>
    </message>
    <message>
      <source>Record that myIR accepted the saved file.</source>
      <translation>Tuhia kua whakaae a myIR ki te kōnae i tiakina.</translation>
    </message>
    <message>
      <source>It was not uploaded, so the changes wait again.</source>
      <translation>Kāore i tukuna ake, nō reira ka tatari anō ngā panonitanga.</translation>
    </message>
    <message>
      <source>Fetch and list IR's notices about employees.</source>
      <translation>Tīkina, whakarārangitia hoki ngā pānui a IR mō ngā kaimahi.</translation>
    </message>
    <message>
      <source>Notices issued from this day.</source>
      <translation>Ngā pānui i puta mai i tēnei rā.</translation>
    </message>
    <message>
      <source>Apply a notice, without fetching.</source>
      <translation>Whakamahia he pānui, me te kore e tiki.</translation>
    </message>
    <message>
      <source>Show the next pay with and without a notice.</source>
      <translation>Whakaaturia te utu whai ake me te pānui, me te kore hoki o te pānui.</translation>
    </message>
    <message>
      <source>Give --preview or --apply, not both.</source>
      <translation>Homai te --preview, te --apply rānei, kaua ngā mea e rua.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Pānui</translation>
    </message>
    <message>
      <source>No notices.</source>
      <translation>Kāore he pānui.</translation>
    </message>
  </context>
  <context>
    <name>cli.employer</name>
    <message>
      <source>Set up employers.</source>
      <translation>Whakaritea ngā kaituku mahi.</translation>
    </message>
    <message>
      <source>Add an employer.</source>
      <translation>Tāpiria he kaituku mahi.</translation>
    </message>
    <message>
      <source>The employer's IRD number.</source>
      <translation>Te tau IRD o te kaituku mahi.</translation>
    </message>
    <message>
      <source>Where it files.</source>
      <translation>Te wāhi e tuku puka ai ia.</translation>
    </message>
    <message>
      <source>Change an employer's details.</source>
      <translation>Hurihia ngā taipitopito o tētahi kaituku mahi.</translation>
    </message>
    <message>
      <source>List the employers.</source>
      <translation>Whakarārangitia ngā kaituku mahi.</translation>
    </message>
    <message>
      <source>Sign out of IR, and revoke the token.</source>
      <translation>Takiputa i IR, ka whakakore i te tohu uru.</translation>
    </message>
    <message>
      <source>Signed out.</source>
      <translation>Kua takiputa.</translation>
    </message>
  </context>
  <context>
    <name>cli.export</name>
    <message>
      <source>Save a return as a spreadsheet or a PDF, or a payday's file for myIR, the bank or Xero.</source>
      <translation>Tiakina he puka hei ripanga, hei PDF rānei, te kōnae rānei o tētahi rā utu mō myIR, mō te pēke, mō Xero rānei.</translation>
    </message>
    <message>
      <source>A receipt and payslips come only as PDF.</source>
      <translation>Ka puta te rīhiti me ngā pepa utu hei PDF anake.</translation>
    </message>
    <message>
      <source>Save one payslip each, in the folder that --output names.</source>
      <translation>Tiakina he pepa utu mō ia tangata, ki te kōpaki e tohua ana e --output.</translation>
    </message>
    <message>
      <source>Whose wages file, if not the employer's bank.</source>
      <translation>Mō tēhea pēke te kōnae utu mahi, ki te kore mō tō te kaituku mahi.</translation>
    </message>
    <message>
      <source>--each goes with --report payslips, and --bank with --format bank.</source>
      <translation>Ka haere te --each me te --report payslips, te --bank me te --format bank.</translation>
    </message>
    <message>
      <source>{doubt} To export it anyway, add --checked.</source>
      <translation>{doubt} Hei kaweake tonu, tāpiria te --checked.</translation>
    </message>
    <message>
      <source>Saved {path}. Upload it in myIR, then say so with “payday record {id} filed”.</source>
      <translation>Kua tiakina a {path}. Tukuake ki myIR, kātahi ka whakamōhio mai mā “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>Saved {path}. Enter its figures in myIR, then say so with “payday record {id} filed”.</source>
      <translation>Kua tiakina a {path}. Tāurua ōna tau ki myIR, kātahi ka whakamōhio mai mā “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>Save a report of a tax year.</source>
      <translation>Tiakina he pūrongo mō tētahi tau tāke.</translation>
    </message>
    <message>
      <source>The year in which the tax year ends. Leave it out for this tax year.</source>
      <translation>Te tau e mutu ai te tau tāke. Waiho ki waho mō tēnei tau tāke.</translation>
    </message>
    <message>
      <source>Whose statement.</source>
      <translation>Mō wai te tauākī.</translation>
    </message>
    <message>
      <source>A statement needs --person, and no other report takes it.</source>
      <translation>Me whai --person te tauākī, ā, kāore tērā e whakaaetia e ētahi atu pūrongo.</translation>
    </message>
  </context>
  <context>
    <name>cli.handover</name>
    <message>
      <source>Move an employer, with its history, to another computer.</source>
      <translation>Nekehia he kaituku mahi, me tōna hītori, ki tētahi atu rorohiko.</translation>
    </message>
    <message>
      <source>Write an employer to a file, and stop filing for it here.</source>
      <translation>Tuhia he kaituku mahi ki tētahi kōnae, ka whakamutu i te tuku puka mōna i konei.</translation>
    </message>
    <message>
      <source>Send its password separately.</source>
      <translation>Tukuna motuhaketia tōna kupuhipa.</translation>
    </message>
    <message>
      <source>The file holds pay details and is not encrypted, so send it securely.</source>
      <translation>He taipitopito utu kei te kōnae, ā, kāore i whakamunaia, nō reira tukuna mā te ara haumaru.</translation>
    </message>
    <message>
      <source>{name} is in {path}, and will not be filed from this computer. {safety}</source>
      <translation>Kei {path} a {name}, ā, e kore e tukuna ana puka i tēnei rorohiko. {safety}</translation>
    </message>
    <message>
      <source>Take in an employer from a hand-over file.</source>
      <translation>Kawea mai he kaituku mahi i tētahi kōnae tuku atu.</translation>
    </message>
    <message>
      <source>Accept a gateway address that is not IR's.</source>
      <translation>Whakaaetia he wāhitau kuaha ehara nō IR.</translation>
    </message>
    <message>
      <source>File here again for an employer that was handed over.</source>
      <translation>Tuku puka anō i konei mō tētahi kaituku mahi i tukuna atu.</translation>
    </message>
  </context>
  <context>
    <name>cli.importing</name>
    <message>
      <source>The payday, if the file does not give it.</source>
      <translation>Te rā utu, ki te kore e homai e te kōnae.</translation>
    </message>
    <message>
      <source>The pay period's first day, likewise.</source>
      <translation>Te rā tuatahi o te wā utu, ki te kore i te kōnae.</translation>
    </message>
    <message>
      <source>The pay period's last day, likewise.</source>
      <translation>Te rā whakamutunga o te wā utu, ki te kore i te kōnae.</translation>
    </message>
    <message>
      <source>Such as weekly, likewise.</source>
      <translation>Pērā i te weekly (ia wiki), ki te kore i te kōnae.</translation>
    </message>
    <message>
      <source>Which sheet to read, if several hold pay.</source>
      <translation>Te whārangi hei pānui, mēnā he maha ngā whārangi whai utu.</translation>
    </message>
    <message>
      <source>Read and check a pay file. Nothing is stored.</source>
      <translation>Pānuihia, tirohia hoki he kōnae utu. Kāore he mea e tiakina.</translation>
    </message>
    <message>
      <source>{title}: {n} line, gross {gross}, PAYE {paye}</source>
      <translation>{title}: {n} rārangi, utu peke {gross}, PAYE {paye}</translation>
    </message>
    <message>
      <source>{title}: {n} lines, gross {gross}, PAYE {paye}</source>
      <translation>{title}: {n} ngā rārangi, utu peke {gross}, PAYE {paye}</translation>
    </message>
    <message>
      <source>{title} is filed, so nothing was imported. Correct it with “payday amend {id} FILE”.</source>
      <translation>Kua tukuna a {title}, nō reira kāore he mea i kawemaitia. Whakatikaina mā “payday amend {id} FILE”.</translation>
    </message>
    <message>
      <source>--replace puts it in the place of what is here.</source>
      <translation>Mā te --replace e whakakapi ngā mea kei konei.</translation>
    </message>
    <message>
      <source>Store the paydays of one or more pay files as drafts.</source>
      <translation>Tiakina hei hukihuki ngā rā utu o tētahi kōnae utu, o ētahi rānei.</translation>
    </message>
    <message>
      <source>Put a corrected file in the place of its date's draft.</source>
      <translation>Whakakapia te hukihuki o taua rā ki tētahi kōnae kua whakatikaina.</translation>
    </message>
    <message>
      <source>An earlier system filed them. They are kept only for the totals.</source>
      <translation>Nā tētahi pūnaha o mua i tuku. Ka puritia mō ngā tapeke anake.</translation>
    </message>
    <message>
      <source>With --already-filed, answer every query.</source>
      <translation>Ina haere me te --already-filed, whakautua ngā uiui katoa.</translation>
    </message>
    <message>
      <source>--anyway goes with --already-filed. A draft's queries are answered on filing.</source>
      <translation>Ka haere te --anyway me te --already-filed. Ka whakautua ngā uiui o te hukihuki ina tukuna.</translation>
    </message>
    <message>
      <source>Already imported, so nothing was added.</source>
      <translation>Kua kawea kētia mai, nō reira kāore he mea i tāpiria.</translation>
    </message>
  </context>
  <context>
    <name>cli.main</name>
    <message>
      <source>Keep New Zealand paydays offline and file them with Inland Revenue.</source>
      <translation>Puritia tuimotutia ngā rā utu o Aotearoa, ka tuku ai ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>Payday Desktop stopped unexpectedly ({cause}). Run “payday list” to see how things stand. The details are in the log, in the data folder.</source>
      <translation>I tū ohorere a Payday Desktop ({cause}). Whakahaerehia “payday list” kia kite i te āhua o ngā mea. Kei te rangitaki ngā taipitopito, i te kōpaki raraunga.</translation>
    </message>
  </context>
  <context>
    <name>cli.onboarding</name>
    <message>
      <source>Run IR's onboarding test plans at the employer's gateway, and write the report for IR.</source>
      <translation>Whakahaerehia ngā mahere whakamātau whakauru a IR ki te kuaha o te kaituku mahi, ka tuhi i te pūrongo mā IR.</translation>
    </message>
    <message>
      <source>Save the report and each request and reply in this folder.</source>
      <translation>Tiakina te pūrongo me ia tono, ia whakautu ki tēnei kōpaki.</translation>
    </message>
    <message>
      <source>The test numbers and logons that IR supplied. By default, the practice gateway's.</source>
      <translation>Ngā tau whakamātau me ngā takiurunga i homai e IR. Ko ō te kuaha whakaharatau te taunoa.</translation>
    </message>
    <message>
      <source>Run just these, such as EI015,EI017 or ES.</source>
      <translation>Whakahaerehia ko ēnei anake, pērā i te EI015,EI017, te ES rānei.</translation>
    </message>
    <message>
      <source>Leave out those that have already passed in this folder.</source>
      <translation>Waiho ki waho ngā mea kua angitu kē i tēnei kōpaki.</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>I tīpokaina</translation>
    </message>
    <message>
      <source>{passed} passed, {failed} failed, {skipped} skipped. The report is {path}.</source>
      <translation>{passed} i angitu, {failed} i rahua, {skipped} i tīpokaina. Ko {path} te pūrongo.</translation>
    </message>
  </context>
  <context>
    <name>cli.opening</name>
    <message>
      <source>Store opening balances: what everyone was paid this tax year before you joined.</source>
      <translation>Tiakina ngā toenga tīmatanga: te utu a ia tangata i tēnei tau tāke i mua i tō urunga mai.</translation>
    </message>
    <message>
      <source>The last payday that the balances include.</source>
      <translation>Te rā utu whakamutunga kei roto i ngā toenga.</translation>
    </message>
    <message>
      <source>Answer every query: the balances are right as they stand.</source>
      <translation>Whakautua ngā uiui katoa: kei te tika tonu ngā toenga.</translation>
    </message>
    <message>
      <source>Stored {n} opening balance as at {date}.</source>
      <translation>Kua tiakina te {n} toenga tīmatanga i te {date}.</translation>
    </message>
    <message>
      <source>Stored {n} opening balances as at {date}.</source>
      <translation>Kua tiakina ngā toenga tīmatanga {n} i te {date}.</translation>
    </message>
  </context>
  <context>
    <name>cli.other</name>
    <message>
      <source>Take the values from this file.</source>
      <translation>Tīkina ngā uara i tēnei kōnae.</translation>
    </message>
    <message>
      <source>The last day of the period.</source>
      <translation>Te rā whakamutunga o te wā.</translation>
    </message>
    <message>
      <source>IR lets this payer file more than once a month.</source>
      <translation>E whakaae ana a IR kia neke atu i te kotahi ngā tukunga a tēnei kaiutu i te marama.</translation>
    </message>
    <message>
      <source>Confirm a final return, or a refund of everything.</source>
      <translation>Whakaūngia he puka whakamutunga, te whakahokinga rānei o ngā moni katoa.</translation>
    </message>
    <message>
      <source>GST returns, AIM statements and investment income.</source>
      <translation>Ngā puka GST, ngā tauākī AIM me ngā moni whiwhi haumi.</translation>
    </message>
    <message>
      <source>“{text}” is not a field and its value, like sales=1150.</source>
      <translation>Ehara a “{text}” i te āpure me tōna uara, pērā i te sales=1150.</translation>
    </message>
    <message>
      <source>“{name}” is worked out from the other fields, so it cannot be set.</source>
      <translation>Ka tātaihia a “{name}” mai i ērā atu āpure, nō reira kāore e taea te tautuhi.</translation>
    </message>
    <message>
      <source>Nothing was changed. Add --yes to confirm: {caution}</source>
      <translation>Kāore he mea i hurihia. Tāpiria te --yes hei whakaū: {caution}</translation>
    </message>
    <message>
      <source>Number {id} is a payday, not one of the other returns.</source>
      <translation>He rā utu te tau {id}, ehara i tētahi o ngā puka kē atu.</translation>
    </message>
    <message>
      <source>That has been sent to IR. Correct it with “payday other amend”.</source>
      <translation>Kua tukuna tēnā ki a IR. Whakatikaina mā “payday other amend”.</translation>
    </message>
    <message>
      <source>Start a return. For GST and AIM, IR is first asked what it expects.</source>
      <translation>Tīmataria he puka. Mō te GST me te AIM, ka pātaihia a IR i te tuatahi he aha tāna e tūmanako ana.</translation>
    </message>
    <message>
      <source>Do not ask IR.</source>
      <translation>Kaua e pātai ki a IR.</translation>
    </message>
    <message>
      <source>Give the last day of the period, like --period 30/11/2026.</source>
      <translation>Homai te rā whakamutunga o te wā, pērā i te --period 30/11/2026.</translation>
    </message>
    <message>
      <source>Change fields of a draft.</source>
      <translation>Hurihia ngā āpure o tētahi hukihuki.</translation>
    </message>
    <message>
      <source>Give the values to set, like sales=1150, or --from FILE.</source>
      <translation>Homai ngā uara hei tautuhi, pērā i te sales=1150, te --from FILE rānei.</translation>
    </message>
    <message>
      <source>Ask IR what it expects of a GST or AIM draft, and bring the draft into line.</source>
      <translation>Pātai ki a IR he aha tāna e tūmanako ana mō tētahi hukihuki GST, AIM rānei, ka whakahāngai i te hukihuki.</translation>
    </message>
    <message>
      <source>{n} line</source>
      <translation>{n} rārangi</translation>
    </message>
    <message>
      <source>{n} lines</source>
      <translation>{n} ngā rārangi</translation>
    </message>
    <message>
      <source>Print a return's fields and findings.</source>
      <translation>Tāia ngā āpure me ngā kitenga o tētahi puka.</translation>
    </message>
    <message>
      <source>Print what IR holds instead.</source>
      <translation>Tāia kētia ngā mea kei a IR.</translation>
    </message>
    <message>
      <source>List a GST return's or AIM statement's figures, to enter in myIR.</source>
      <translation>Whakarārangitia ngā tau o tētahi puka GST, tauākī AIM rānei, hei tāuru ki myIR.</translation>
    </message>
    <message>
      <source>{doubt} To go on anyway, add --checked.</source>
      <translation>{doubt} Hei haere tonu, tāpiria te --checked.</translation>
    </message>
    <message>
      <source>File it in myIR, then say so with “payday record {id} filed”.</source>
      <translation>Tukuna i myIR, kātahi ka whakamōhio mai mā “payday record {id} filed”.</translation>
    </message>
    <message>
      <source>List the names of a form's fields.</source>
      <translation>Whakarārangitia ngā ingoa o ngā āpure o tētahi puka.</translation>
    </message>
    <message>
      <source>Worked out</source>
      <translation>Kua tātaihia</translation>
    </message>
    <message>
      <source>Store investment income from IR's CSV layout or a spreadsheet as drafts.</source>
      <translation>Tiakina hei hukihuki ngā moni whiwhi haumi mai i te takotoranga CSV a IR, i tētahi ripanga rānei.</translation>
    </message>
    <message>
      <source>Which return a spreadsheet holds.</source>
      <translation>Ko tēhea puka kei tētahi ripanga.</translation>
    </message>
    <message>
      <source>Split a multi-filer's investment income draft into returns of 5,000 lines.</source>
      <translation>Wāwāhia te hukihuki moni whiwhi haumi a tētahi kaituku puka maha hei puka e 5,000 ngā rārangi.</translation>
    </message>
    <message>
      <source>Change a filed return, and send the amendment.</source>
      <translation>Hurihia he puka kua tukuna, ka tuku i te whakatikanga.</translation>
    </message>
    <message>
      <source>List the GST returns and AIM statements that IR is waiting for.</source>
      <translation>Whakarārangitia ngā puka GST me ngā tauākī AIM e tāria ana e IR.</translation>
    </message>
    <message>
      <source>List what IR said last time.</source>
      <translation>Whakarārangitia tā IR i kī ai i tērā wā.</translation>
    </message>
    <message>
      <source>IR listed nothing, but did not answer for every form.</source>
      <translation>Kāore a IR i whakarārangi i tētahi mea, engari kāore i whakautu mō ngā momo puka katoa.</translation>
    </message>
  </context>
  <context>
    <name>cli.payday_lines</name>
    <message>
      <source>Draft a payday. Without a date, it is the next in the pay cycle.</source>
      <translation>Hangaia he hukihuki rā utu. Ki te kore he rā, ko te mea whai ake o te huringa utu.</translation>
    </message>
    <message>
      <source>The day people are paid.</source>
      <translation>Te rā e utua ai ngā tāngata.</translation>
    </message>
    <message>
      <source>The last payday's people and hours, everyone's usual pay, no lines, or a nil return.</source>
      <translation>Ngā tāngata me ngā hāora o te rā utu o mua, te utu māori a te katoa, kāore he rārangi, he puka kore rānei.</translation>
    </message>
    <message>
      <source>There was already a payday on this date. This is a second one.</source>
      <translation>He rā utu kē i tēnei rā. Ko te tuarua tēnei.</translation>
    </message>
    <message>
      <source>Show one payday, with each person's items and net pay.</source>
      <translation>Whakaaturia tētahi rā utu, me ngā tūemi me te utu more a ia tangata.</translation>
    </message>
    <message>
      <source>Number {id} is not a payday. Use “payday other show”.</source>
      <translation>Ehara te nama {id} i te rā utu. Whakamahia “payday other show”.</translation>
    </message>
  </context>
  <context>
    <name>cli.paydays</name>
    <message>
      <source>List the stored paydays and other returns.</source>
      <translation>Whakarārangitia ngā rā utu me ngā puka kē atu kua tiakina.</translation>
    </message>
    <message>
      <source>Run “payday file {id}” again soon for a definite answer: nothing goes twice. If IR never says, look in myIR and use “payday record {id}”.</source>
      <translation>Whakahaerehia anō “payday file {id}” ākuanei kia tūturu ai te whakautu: e kore tētahi mea e haere tuarua. Ki te kore rawa a IR e kī mai, tirohia a myIR, ka whakamahi i “payday record {id}”.</translation>
    </message>
    <message>
      <source>Do not file it another way. “payday refresh” settles it once IR shows it, or after a day with no sign of it. To settle it sooner, look in myIR and use “payday record {id}”.</source>
      <translation>Kaua e tukuna mā tētahi atu ara. Mā “payday refresh” e whakatau ina whakaaturia e IR, ina hipa rānei te rā kotahi kāore he tohu. Kia wawe ake ai, tirohia a myIR, ka whakamahi i “payday record {id}”.</translation>
    </message>
    <message>
      <source>If it corrects that one, use “payday amend”. To file it all the same, add --anyway.</source>
      <translation>Mēnā he whakatika tēnei i tērā, whakamahia “payday amend”. Ki te tuku tonu, tāpirihia --anyway.</translation>
    </message>
    <message>
      <source>If it is not in myIR, add --anyway.</source>
      <translation>Ki te kore i myIR, tāpiria te --anyway.</translation>
    </message>
    <message>
      <source>If it is right as it stands, add --anyway.</source>
      <translation>Mēnā kei te tika tonu, tāpiria te --anyway.</translation>
    </message>
    <message>
      <source>Settle anything unconfirmed, send employee changes, and file what has no errors.</source>
      <translation>Whakatauria ngā mea kāore anō kia whakaūngia, tukuna ngā panonitanga kaimahi, ka tuku i ngā mea hapa-kore.</translation>
    </message>
    <message>
      <source>Every payday that is not filed yet.</source>
      <translation>Ngā rā utu katoa kāore anō kia tukuna.</translation>
    </message>
    <message>
      <source>Give the ids to file, or --all.</source>
      <translation>Homai ngā id hei tuku, te --all rānei.</translation>
    </message>
    <message>
      <source>Fetch statuses, settle anything unconfirmed, and compare with IR. It never files.</source>
      <translation>Tīkina ngā tūnga, whakatauria ngā mea kāore anō kia whakaūngia, ka whakatairite ki a IR. E kore rawa e tuku puka.</translation>
    </message>
    <message>
      <source>Delete a draft, or the unsent correction of a filed return.</source>
      <translation>Mukua he hukihuki, te whakatikanga rānei kāore anō kia tukuna o tētahi puka kua tukuna.</translation>
    </message>
    <message>
      <source>Removed {title} from this computer. Nothing changes at IR.</source>
      <translation>Kua tangohia a {title} i tēnei rorohiko. Kāore he mea e rerekē i a IR.</translation>
    </message>
    <message>
      <source>Discarded the correction. {title} stays as filed.</source>
      <translation>Kua whakarērea te whakatikanga. Ka noho tonu a {title} ki te āhua i tukuna ai.</translation>
    </message>
    <message>
      <source>Deleted the draft {title}.</source>
      <translation>Kua mukua te hukihuki {title}.</translation>
    </message>
  </context>
  <context>
    <name>cli.paying</name>
    <message>
      <source>To save it anyway, add --anyway.</source>
      <translation>Hei tiaki tonu, tāpiria te --anyway.</translation>
    </message>
    <message>
      <source>Say which account pays the wages, with “payday employer edit --bank-account”.</source>
      <translation>Tohua ko tēhea pūkete e utu ana i ngā utu mahi, mā “payday employer edit --bank-account”.</translation>
    </message>
    <message>
      <source>Saved {path}. It pays {total} to {n} person on {day}.</source>
      <translation>Kua tiakina a {path}. Ka utua te {total} ki te {n} tangata ā te {day}.</translation>
    </message>
    <message>
      <source>Saved {path}. It pays {total} to {n} people on {day}.</source>
      <translation>Kua tiakina a {path}. Ka utua te {total} ki ngā tāngata {n} ā te {day}.</translation>
    </message>
    <message>
      <source>Show what each person on a payday is still owed, and what is left to do.</source>
      <translation>Whakaaturia te moni e toe ana hei utu ki ia tangata o tētahi rā utu, me ngā mahi e toe ana.</translation>
    </message>
    <message>
      <source>This step was taken some other way.</source>
      <translation>I mahia tēnei hipanga mā tētahi atu ara.</translation>
    </message>
    <message>
      <source>Take back the last time that this step was taken.</source>
      <translation>Unuhia te mahinga whakamutunga o tēnei hipanga.</translation>
    </message>
    <message>
      <source>Staff have had the amounts from before the correction.</source>
      <translation>Kua whiwhi ngā kaimahi i ngā moni o mua i te whakatikanga.</translation>
    </message>
    <message>
      <source>Show what is still owed to IR and how to pay it, or record a payment.</source>
      <translation>Whakaaturia te nama e toe ana ki a IR me te ara hei utu, tuhia rānei he utunga.</translation>
    </message>
    <message>
      <source>Any day in the period.</source>
      <translation>Tētahi rā noa i roto i te wā.</translation>
    </message>
    <message>
      <source>Record a payment for that period.</source>
      <translation>Tuhia he utunga mō taua wā.</translation>
    </message>
    <message>
      <source>When it was paid, if not today.</source>
      <translation>Te rā i utua ai, ki te kore i tēnei rā.</translation>
    </message>
    <message>
      <source>Remove a payment that was recorded by mistake.</source>
      <translation>Tangohia he utunga i tuhia pōhēhētia.</translation>
    </message>
    <message>
      <source>To record a payment, give both --period and --paid.</source>
      <translation>Hei tuhi utunga, homai te --period me te --paid.</translation>
    </message>
    <message>
      <source>Nothing is owed for the paydays here.</source>
      <translation>Kāore he nama mō ngā rā utu i konei.</translation>
    </message>
    <message>
      <source>Payment {id}: {amount} on {day}</source>
      <translation>Utunga {id}: {amount} i te {day}</translation>
    </message>
  </context>
  <context>
    <name>cli.practice</name>
    <message>
      <source>File a sample payday at the practice gateway. Your own data is not touched.</source>
      <translation>Tukuna he rā utu tauira ki te kuaha whakaharatau. Kāore e pāngia āu ake raraunga.</translation>
    </message>
    <message>
      <source>Filed at the practice gateway on this computer. Nothing went to Inland Revenue.</source>
      <translation>Kua tukuna ki te kuaha whakaharatau i tēnei rorohiko. Kāore he mea i tae ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>Run the practice gateway alone, until interrupted.</source>
      <translation>Whakahaerehia te kuaha whakaharatau anake, kia haukotia rā anō.</translation>
    </message>
    <message>
      <source>The port. Any free one by default.</source>
      <translation>Te tauranga. Ko te taunoa, ko tētahi e wātea ana.</translation>
    </message>
    <message>
      <source>Ask for consent in the browser instead of approving.</source>
      <translation>Tonoa te whakaaetanga i te pūtirotiro, kaua e whakaae noa.</translation>
    </message>
    <message>
      <source>Port {port} cannot be used: {why}.</source>
      <translation>Kāore e taea te whakamahi te tauranga {port}: {why}.</translation>
    </message>
    <message>
      <source>The practice gateway is at {address}</source>
      <translation>Kei {address} te kuaha whakaharatau</translation>
    </message>
  </context>
  <context>
    <name>cli.privacy</name>
    <message>
      <source>Encrypt the data and its backups with a password.</source>
      <translation>Whakamunaia ngā raraunga me ngā tārua tiaki ki te kupuhipa.</translation>
    </message>
    <message>
      <source>Set the password from PAYDAY_PASSWORD or a prompt, or change it.</source>
      <translation>Tautuhia te kupuhipa mai i PAYDAY_PASSWORD, mā te pātai rānei, hurihia rānei.</translation>
    </message>
    <message>
      <source>Keep it in this computer's keyring.</source>
      <translation>Puritia ki te pātaka kī o tēnei rorohiko.</translation>
    </message>
    <message>
      <source>The password is changed. Copies saved elsewhere keep the password they had.</source>
      <translation>Kua hurihia te kupuhipa. Ka mau tonu te kupuhipa tawhito ki ngā tārua i tiakina ki wāhi kē.</translation>
    </message>
    <message>
      <source>Print this recovery key, and keep it away from the computer: {key}</source>
      <translation>Tāngia tēnei kī whakaora, ka pupuri ai ki tawhiti i te rorohiko: {key}</translation>
    </message>
    <message>
      <source>Decrypt the data and its backups.</source>
      <translation>Wetemunaia ngā raraunga me ngā tārua tiaki.</translation>
    </message>
    <message>
      <source>Show the records that need no longer be kept, or erase them.</source>
      <translation>Whakaaturia ngā mauhanga kāore e mate kia puritia tonutia, mukua rawatia rānei.</translation>
    </message>
    <message>
      <source>Only those before this date.</source>
      <translation>Ko ērā anake i mua i tēnei rā.</translation>
    </message>
    <message>
      <source>Erase them. This cannot be undone.</source>
      <translation>Mukua rawatia. E kore e taea te wete.</translation>
    </message>
    <message>
      <source>Records from {day} on must still be kept.</source>
      <translation>Me pupuri tonu ngā mauhanga mai i te {day}.</translation>
    </message>
    <message>
      <source>Erased, from before {day}:</source>
      <translation>Kua mukua rawatia, nō mua i te {day}:</translation>
    </message>
    <message>
      <source>With --yes, these records from before {day} would be erased:</source>
      <translation>Ki te tāpiria te --yes, ka mukua rawatia ēnei mauhanga nō mua i te {day}:</translation>
    </message>
    <message>
      <source>Former employees</source>
      <translation>Ngā kaimahi o mua</translation>
    </message>
    <message>
      <source>Other records</source>
      <translation>Mauhanga kē atu</translation>
    </message>
    <message>
      <source>There is nothing to erase from before {day}.</source>
      <translation>Kāore he mea hei muku nō mua i te {day}.</translation>
    </message>
    <message>
      <source>These backups still hold old records, as may copies saved elsewhere:</source>
      <translation>He mauhanga tawhito tonu kei ēnei tārua tiaki, kei ngā tārua hoki pea i tiakina ki wāhi kē:</translation>
    </message>
  </context>
  <context>
    <name>cli.selftest</name>
    <message>
      <source>Run every operation and form at the practice gateway. Your own data is not touched.</source>
      <translation>Whakahaerehia ia mahi me ia puka ki te kuaha whakaharatau. Kāore e pāngia āu ake raraunga.</translation>
    </message>
    <message>
      <source>Save each SOAP request in this folder.</source>
      <translation>Tiakina ia tono SOAP ki tēnei kōpaki.</translation>
    </message>
    <message>
      <source>{n} request went to the practice gateway. Nothing went to Inland Revenue.</source>
      <translation>{n} te tono i tae ki te kuaha whakaharatau. Kāore he mea i tae ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>{n} requests went to the practice gateway. Nothing went to Inland Revenue.</source>
      <translation>{n} ngā tono i tae ki te kuaha whakaharatau. Kāore he mea i tae ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Tirohanga</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Hua</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>I kitea</translation>
    </message>
  </context>
  <context>
    <name>cli.spellings</name>
    <message>
      <source>Give the Latin spelling of a name, for myIR's files and the bank's.</source>
      <translation>Homai te tuhinga pū Rātini o tētahi ingoa, mō ngā kōnae a myIR me te pēke.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.employer</name>
    <message>
      <source>Write the gateway's address like https://gateway.example.</source>
      <translation>Tuhia te wāhitau o te kuaha kia pērā i te https://gateway.example.</translation>
    </message>
    <message>
      <source>Inland Revenue</source>
      <translation>Te Tari Taake</translation>
    </message>
    <message>
      <source>IR's test gateway</source>
      <translation>Te kuaha whakamātau a IR</translation>
    </message>
    <message>
      <source>Practice gateway</source>
      <translation>Kuaha whakaharatau</translation>
    </message>
    <message>
      <source>I upload a file in myIR</source>
      <translation>Māku e tukuake he kōnae ki myIR</translation>
    </message>
    <message>
      <source>The app sends it straight to IR</source>
      <translation>Mā te taupānga e tuku tika ki a IR</translation>
    </message>
    <message>
      <source>Less usual</source>
      <translation>Ngā mea onge ake</translation>
    </message>
    <message>
      <source>Paying staff</source>
      <translation>Te utu i ngā kaimahi</translation>
    </message>
    <message>
      <source>Account codes for the journal</source>
      <translation>Ngā waehere pūkete mō te hautaka</translation>
    </message>
    <message>
      <source>Write the code as Xero has it, like 477.</source>
      <translation>Tuhia te waehere kia rite ki tā Xero, pērā i te 477.</translation>
    </message>
    <message>
      <source>Employer name</source>
      <translation>Ingoa kaituku mahi</translation>
    </message>
    <message>
      <source>How it files</source>
      <translation>Te ara tuku</translation>
    </message>
    <message>
      <source>Left empty, it is by upload until Settings has what is needed to send.</source>
      <translation>Ki te waiho wātea, mā te tukuake, kia whai rā anō Ngā tautuhinga i ngā mea e hiahiatia ana hei tuku.</translation>
    </message>
    <message>
      <source>PAYE and ESCT were $500,000 or more last tax year</source>
      <translation>He $500,000, neke atu rānei te PAYE me te ESCT i tērā tau tāke</translation>
    </message>
    <message>
      <source>Only when a PAYE intermediary files and pays for this employer.</source>
      <translation>Mō te wā anake e tuku ana, e utu ana hoki tētahi takawaenga PAYE mō tēnei kaituku mahi.</translation>
    </message>
    <message>
      <source>Only when IR has given this employer a second payroll account.</source>
      <translation>Mō te wā anake kua hoatu e IR he pūkete utu kaimahi tuarua ki tēnei kaituku mahi.</translation>
    </message>
    <message>
      <source>Other account ids</source>
      <translation>Id pūkete kē atu</translation>
    </message>
    <message>
      <source>Only to reach one of two accounts of a type, such as a closed one: 123456785GST002.</source>
      <translation>Hei toro anake i tētahi o ngā pūkete e rua he ōrite te momo, pērā i te mea kua katia: 123456785GST002.</translation>
    </message>
    <message>
      <source>NZBN</source>
      <translation>NZBN</translation>
    </message>
    <message>
      <source>If given, GST and AIM name the business by this and not by its IRD number.</source>
      <translation>Ki te homai, ka tautohu te GST me te AIM i te pakihi ki tēnei, kaua ki tōna tau IRD.</translation>
    </message>
    <message>
      <source>Customer id</source>
      <translation>Id kaihoko</translation>
    </message>
    <message>
      <source>Only when IR keeps this business's client lists under a customer id.</source>
      <translation>Mēnā anake e pupuri ana a IR i ngā rārangi kiritaki a tēnei pakihi i raro i tētahi id kaihoko.</translation>
    </message>
    <message>
      <source>We file for this employer as a payroll bureau</source>
      <translation>Ka tuku puka mātou mō tēnei kaituku mahi hei takawaenga utu kaimahi</translation>
    </message>
    <message>
      <source>This business is a bureau, bookkeeper or tax agent with clients</source>
      <translation>He takawaenga, he kaitiaki kaute, he māngai tāke rānei tēnei pakihi, he kiritaki āna</translation>
    </message>
    <message>
      <source>People are paid</source>
      <translation>Ka utua ngā tāngata</translation>
    </message>
    <message>
      <source>It pays for work up to</source>
      <translation>Mō te mahi tae noa ki</translation>
    </message>
    <message>
      <source>Wages are paid from</source>
      <translation>Ka utua mai i te pūkete</translation>
    </message>
    <message>
      <source>Bank</source>
      <translation>Pēke</translation>
    </message>
    <message>
      <source>Leave it empty to go by the account number.</source>
      <translation>Waiho kia wātea kia whāia ko te tau pūkete.</translation>
    </message>
    <message>
      <source>Another system pays staff and keeps the books, so remind me only of IR</source>
      <translation>Mā pūnaha kē ngā kaimahi e utu, ngā kaute e tiaki: whakamahara mō IR anake</translation>
    </message>
    <message>
      <source>There is no accounting system, so do not remind me of the journal</source>
      <translation>Kāore he pūnaha kaute, nō reira kaua e whakamahara mō te hautaka</translation>
    </message>
    <message>
      <source>Reimbursements</source>
      <translation>Ngā whakaeanga</translation>
    </message>
    <message>
      <source>Payable to IR</source>
      <translation>Hei utu atu ki a IR</translation>
    </message>
    <message>
      <source>Other deductions payable</source>
      <translation>Tangohanga kē atu hei utu</translation>
    </message>
    <message>
      <source>Net wages payable</source>
      <translation>Utu mahi more hei utu</translation>
    </message>
    <message>
      <source>Xero's name for no GST</source>
      <translation>Tā Xero ingoa mō te GST-kore</translation>
    </message>
    <message>
      <source>The account id starts with the employer's own IRD number.</source>
      <translation>Ka tīmata te id pūkete ki te tau IRD ake o te kaituku mahi.</translation>
    </message>
    <message>
      <source>This is a long way from the payday. Check both dates.</source>
      <translation>He tawhiti tēnei i te rā utu. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>The pay cycle needs this too. Fill it in.</source>
      <translation>E hiahiatia ana hoki tēnei mō te huringa utu. Whakakīia.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.identifiers</name>
    <message>
      <source>This is not an NZBN, which has 13 digits and starts with 94. Look for a mistyped digit.</source>
      <translation>Ehara tēnei i te NZBN: 13 ōna mati, ka tīmata ki te 94. Kimihia he mati i hē te pato.</translation>
    </message>
    <message>
      <source>Write each account id like 123456785GST002, with commas between.</source>
      <translation>Tuhia ia id pūkete kia pērā i te 123456785GST002, ka wehe ai ki te piko.</translation>
    </message>
    <message>
      <source>These can be only for the accounts {types}.</source>
      <translation>Mō ngā pūkete {types} anake ēnei.</translation>
    </message>
    <message>
      <source>Give only one id for each type of account.</source>
      <translation>Kia kotahi anake te id mō ia momo pūkete.</translation>
    </message>
    <message>
      <source>Write the customer id as digits alone.</source>
      <translation>Tuhia te id kaihoko ki ngā mati anake.</translation>
    </message>
  </context>
  <context>
    <name>domain.admin.settings</name>
    <message>
      <source>For every gateway</source>
      <translation>Mō ngā kuaha katoa</translation>
    </message>
    <message>
      <source>Leave out the user name and password. A password is never kept in Settings.</source>
      <translation>Waiho ki waho te ingoa kaiwhakamahi me te kupuhipa. E kore rawa te kupuhipa e puritia ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>This is a set-up script, which the app cannot follow. Ask IT for the proxy's address.</source>
      <translation>He hōtuhi whakarite tēnei, e kore e taea e te taupānga te whai. Pātai ki te tīma hangarau mō te wāhitau o te tūmau takawaenga.</translation>
    </message>
    <message>
      <source>Write the proxy's name and port, like proxy.example:8080.</source>
      <translation>Tuhia te ingoa me te tauranga o te tūmau takawaenga, pērā i te proxy.example:8080.</translation>
    </message>
    <message>
      <source>Write the ports as numbers with commas between, like 49200, 49201.</source>
      <translation>Tuhia ngā tauranga hei tau, me te piko i waenga, pērā i te 49200, 49201.</translation>
    </message>
    <message>
      <source>Write the address like https://provider.example/ir. It must start with https://.</source>
      <translation>Tuhia te wāhitau kia pērā i te https://provider.example/ir. Me tīmata ki te https://.</translation>
    </message>
    <message>
      <source>Client id</source>
      <translation>Tautohu kiritaki</translation>
    </message>
    <message>
      <source>Software provider</source>
      <translation>Kaiwhakarato pūmanawa</translation>
    </message>
    <message>
      <source>Redirect ports</source>
      <translation>Tauranga tuku anō</translation>
    </message>
    <message>
      <source>The ports registered with IR, with commas between. The first free one is used.</source>
      <translation>Ngā tauranga kua rēhitatia ki IR, me te piko i waenga. Ka whakamahia te mea wātea tuatahi.</translation>
    </message>
    <message>
      <source>Token address</source>
      <translation>Wāhitau tohu uru</translation>
    </message>
    <message>
      <source>Only if your provider keeps the secret on its own server, which then sees each sign-in.</source>
      <translation>Mēnā anake ka pupuri tō kaiwhakarato i te kupu muna ki tāna ake tūmau, ā, ka kite tērā i ia takiurunga.</translation>
    </message>
    <message>
      <source>Seconds to wait for IR</source>
      <translation>Hēkona hei tatari ki a IR</translation>
    </message>
    <message>
      <source>Intermediation service path</source>
      <translation>Ara ratonga takawaenga</translation>
    </message>
    <message>
      <source>Write the path like /gateway2/gws/intermediation/.</source>
      <translation>Tuhia te ara pēnei: /gateway2/gws/intermediation/.</translation>
    </message>
    <message>
      <source>IR no longer lists a desktop address for this service. Ask IR if this one fails.</source>
      <translation>Kua kore a IR e whakarārangi i tētahi wāhitau papamahi mō tēnei ratonga. Pātai ki a IR ki te rahua tēnei.</translation>
    </message>
    <message>
      <source>Proxy</source>
      <translation>Tūmau takawaenga</translation>
    </message>
    <message>
      <source>Leave this empty to use the computer's own fixed proxy. Write none to go without one.</source>
      <translation>Waiho kia wātea hei whakamahi i te tūmau takawaenga pūmau o te rorohiko. Tuhia te none kia kore ai e whakamahia.</translation>
    </message>
  </context>
  <context>
    <name>domain.bureau.clients</name>
    <message>
      <source>Payroll</source>
      <translation>Utu kaimahi</translation>
    </message>
    <message>
      <source>Income tax</source>
      <translation>Tāke moni whiwhi</translation>
    </message>
    <message>
      <source>Fringe benefit tax</source>
      <translation>Tāke painga tāpiri</translation>
    </message>
    <message>
      <source>Withholding tax on interest</source>
      <translation>Tāke pupuri mō te huamoni</translation>
    </message>
    <message>
      <source>Withholding tax on dividends</source>
      <translation>Tāke pupuri mō ngā moni hua</translation>
    </message>
    <message>
      <source>Other resident withholding tax</source>
      <translation>Tāke pupuri kainoho kē atu</translation>
    </message>
    <message>
      <source>Non-resident withholding tax</source>
      <translation>Tāke pupuri kainoho-kore</translation>
    </message>
    <message>
      <source>Approved issuer levy</source>
      <translation>Utu kaiwhakaputa kua whakaaetia</translation>
    </message>
    <message>
      <source>Account information provider</source>
      <translation>Kaiwhakarato mōhiohio pūkete</translation>
    </message>
    <message>
      <source>Casino duty</source>
      <translation>Tāke whare petipeti</translation>
    </message>
    <message>
      <source>Common Reporting Standard</source>
      <translation>Paerewa Pūrongo Whānui</translation>
    </message>
    <message>
      <source>COVID-19 support payments</source>
      <translation>Ngā utu tautoko COVID-19</translation>
    </message>
    <message>
      <source>Donation tax credit</source>
      <translation>Whiwhinga tāke koha</translation>
    </message>
    <message>
      <source>Environmental restoration</source>
      <translation>Whakaoranga taiao</translation>
    </message>
    <message>
      <source>FATCA</source>
      <translation>FATCA</translation>
    </message>
    <message>
      <source>Foreign trust</source>
      <translation>Tarati o tāwāhi</translation>
    </message>
    <message>
      <source>Gaming machine duty</source>
      <translation>Tāke mīhini petipeti</translation>
    </message>
    <message>
      <source>GST on goods sold for a debt</source>
      <translation>GST o ngā rawa i hokona hei whakaea nama</translation>
    </message>
    <message>
      <source>Income equalisation</source>
      <translation>Whakataurite moni whiwhi</translation>
    </message>
    <message>
      <source>Lottery duty</source>
      <translation>Tāke rota</translation>
    </message>
    <message>
      <source>Multi-payment option</source>
      <translation>Kōwhiringa utunga maha</translation>
    </message>
    <message>
      <source>Payroll subsidy</source>
      <translation>Pūtea āwhina utu kaimahi</translation>
    </message>
    <message>
      <source>Portfolio investment entity</source>
      <translation>Hinonga kohinga haumi</translation>
    </message>
    <message>
      <source>Research and development tax incentive</source>
      <translation>Whakapoapoa tāke mō te rangahau me te whanaketanga</translation>
    </message>
    <message>
      <source>Residential land withholding tax</source>
      <translation>Tāke pupuri whenua noho</translation>
    </message>
    <message>
      <source>Resurgence support payment</source>
      <translation>Utu tautoko mō te aranga anō</translation>
    </message>
    <message>
      <source>Rulings and determinations</source>
      <translation>Ngā whakataunga me ngā whakaritenga</translation>
    </message>
    <message>
      <source>Small business cashflow loan</source>
      <translation>Pūtea tārewa kapewhiti mō te pakihi iti</translation>
    </message>
    <message>
      <source>Totalisator duty</source>
      <translation>Tāke peti rēhi</translation>
    </message>
    <message>
      <source>Unclaimed money</source>
      <translation>Moni kāore i kerēmetia</translation>
    </message>
    <message>
      <source>Working for Families</source>
      <translation>Working for Families</translation>
    </message>
    <message>
      <source>Customer master</source>
      <translation>Kaiwhakahaere matua</translation>
    </message>
    <message>
      <source>Tax agent</source>
      <translation>Māngai tāke</translation>
    </message>
    <message>
      <source>Bookkeeper</source>
      <translation>Kaitiaki kaute</translation>
    </message>
    <message>
      <source>PAYE intermediary</source>
      <translation>Takawaenga PAYE</translation>
    </message>
    <message>
      <source>Payroll bureau</source>
      <translation>Takawaenga utu kaimahi</translation>
    </message>
    <message>
      <source>Other representative</source>
      <translation>Māngai kē atu</translation>
    </message>
    <message>
      <source>{role} list {id}</source>
      <translation>Rārangi {role} {id}</translation>
    </message>
    <message>
      <source>For your own list. IR does not give names.</source>
      <translation>Mō tāu ake rārangi. Kāore a IR e homai ingoa.</translation>
    </message>
    <message>
      <source>Link to {client}</source>
      <translation>Hono ki {client}</translation>
    </message>
    <message>
      <source>Delink of {client}</source>
      <translation>Wetehononga o {client}</translation>
    </message>
    <message>
      <source>Change of the link to {client}</source>
      <translation>Panonitanga o te hono ki {client}</translation>
    </message>
    <message>
      <source>That is not one of your client lists. Fetch the lists from IR again.</source>
      <translation>Ehara tēnā i tētahi o āu rārangi kiritaki. Tīkina anō ngā rārangi i IR.</translation>
    </message>
    <message>
      <source>Link one of the client's accounts before becoming customer master.</source>
      <translation>Honoa tētahi o ngā pūkete a te kiritaki i mua i te tū hei kaiwhakahaere matua.</translation>
    </message>
    <message>
      <source>That is linked already.</source>
      <translation>Kua honoa kētia tēnā.</translation>
    </message>
    <message>
      <source>Only a tax agent or PAYE intermediary can receive a client's mail.</source>
      <translation>Ko te māngai tāke, te takawaenga PAYE rānei anake ka āhei te whiwhi i ngā mēra a te kiritaki.</translation>
    </message>
    <message>
      <source>Only a tax agent or PAYE intermediary can receive refunds.</source>
      <translation>Ko te māngai tāke, te takawaenga PAYE rānei anake ka āhei te whiwhi i ngā whakahokinga moni.</translation>
    </message>
  </context>
  <context>
    <name>domain.errors</name>
    <message>
      <source>Some of this data was written by a newer version of Payday Desktop: this one does not know “{names}”. That record has not been changed or sent. Install the latest version to use it.</source>
      <translation>Nā tētahi putanga hou ake o Payday Desktop ētahi o ēnei raraunga i tuhi: kāore tēnei putanga e mōhio ki “{names}”. Kāore taua tuhinga i hurihia, i tukuna rānei. Tāutahia te putanga hou rawa hei whakamahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.findings</name>
    <message>
      <source>Error</source>
      <translation>Hapa</translation>
    </message>
    <message>
      <source>Query</source>
      <translation>Uiui</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Whakatūpato</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.coverage</name>
    <message>
      <source>The total counts from {date}. Any pay before that is not held here.</source>
      <translation>Ka tatauria te tapeke mai i te {date}. Kāore ngā utu o mua atu e puritia ana i konei.</translation>
    </message>
    <message>
      <source>No payday is held between {one} and {other}, so the total leaves out any pay made then.</source>
      <translation>Kāore he rā utu e puritia ana i waenga i te {one} me te {other}, nō reira kāore ngā utu o taua wā i te tapeke.</translation>
    </message>
    <message>
      <source>The year to date includes the opening balance as at {date}.</source>
      <translation>Kei roto i te tau ā mohoa te toenga tīmatanga i te {date}.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.opening</name>
    <message>
      <source>With the ACC earners' levy.</source>
      <translation>Me te utu whakawhara ACC a te kaimahi.</translation>
    </message>
    <message>
      <source>After ESCT.</source>
      <translation>I muri i te ESCT.</translation>
    </message>
    <message>
      <source>The deductions come to more than this gross. Check each amount's column.</source>
      <translation>He nui ake ngā tangohanga i tēnei utu peke. Tirohia te tīwae o ia moni.</translation>
    </message>
    <message>
      <source>They are on the list twice. Give each person one row.</source>
      <translation>E rua ōna putanga i te rārangi. Kia kotahi te haupae mō ia tangata.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.overlaps</name>
    <message>
      <source>The opening balances hold all pay up to {date}, so your earlier system may have filed this. If it did not, file it, and see that the balances include it.</source>
      <translation>Kei ngā toenga tīmatanga ngā utu katoa tae noa ki te {date}, nō reira kua tukuna pea tēnei e tō pūnaha o mua. Ki te kore, tukuna, ā, tirohia kei roto i ngā toenga.</translation>
    </message>
    <message>
      <source>Your earlier system filed the same pay for {name}, for the same period, on {date}. Filing it again counts it twice.</source>
      <translation>I tukuna e tō pūnaha o mua taua utu anō mō {name}, mō taua wā anō, i te {date}. Ki te tukuna anō, ka rua ōna tatauranga.</translation>
    </message>
  </context>
  <context>
    <name>domain.joining.staff_row</name>
    <message>
      <source>Type No, Yes for a member on the minimum rate, or their rate: {rates}. For a starter whom you enrol, type Enrol.</source>
      <translation>Patohia Kāo, Āe mō te mema kei te pāpātanga mōkito, tōna pāpātanga rānei: {rates}. Mō te kaimahi hou ka whakaurua e koe, patohia Whakauru.</translation>
    </message>
    <message>
      <source>Enrol</source>
      <translation>Whakauru</translation>
    </message>
    <message>
      <source>Such as M or M SL.</source>
      <translation>Pērā i te M, te M SL rānei.</translation>
    </message>
    <message>
      <source>The day they began working for you, as dd/mm/yyyy.</source>
      <translation>Te rā i tīmata ai ia ki te mahi māu, hei rr/mm/tttt.</translation>
    </message>
    <message>
      <source>No, Yes for the minimum rate, or their rate, such as 4. For a starter whom you enrol, Enrol.</source>
      <translation>Kāo, Āe mō te pāpātanga mōkito, tōna pāpātanga rānei, pērā i te 4. Mō te kaimahi hou ka whakaurua e koe, Whakauru.</translation>
    </message>
    <message>
      <source>Leave this empty for a salary.</source>
      <translation>Waiho kia wātea mēnā he utu ā-tau.</translation>
    </message>
    <message>
      <source>Leave this empty for a casual.</source>
      <translation>Waiho kia wātea mō te kaimahi waimori.</translation>
    </message>
    <message>
      <source>Leave this empty for an hourly rate.</source>
      <translation>Waiho kia wātea mēnā he utu ā-hāora.</translation>
    </message>
    <message>
      <source>For the wages file. You can add it later.</source>
      <translation>Mō te kōnae utu mahi. Ka taea te tāpiri ā muri ake.</translation>
    </message>
    <message>
      <source>This is taken as a whole year's salary. Check it.</source>
      <translation>Ka kīia tēnei ko te utu mō te tau katoa. Tirohia.</translation>
    </message>
    <message>
      <source>They are a starter, so IR is to be told of them.</source>
      <translation>He kaimahi hou ia, nō reira me whakamōhio a IR.</translation>
    </message>
    <message>
      <source>A starter aged 18 to 64 is usually enrolled. If they are, type Enrol.</source>
      <translation>Ko te tikanga ka whakaurua te kaimahi hou 18 ki te 64 tau. Mēnā e pērā ana, patohia Whakauru.</translation>
    </message>
    <message>
      <source>Someone above has this IRD number too. Check both.</source>
      <translation>Kei tētahi o runga ake hoki tēnei tau IRD. Tirohia rāua.</translation>
    </message>
    <message>
      <source>Someone above has this name and no IRD number too. Add a middle name to one.</source>
      <translation>He ōrite te ingoa o tētahi o runga ake, kāore hoki ōna tau IRD. Tāpiria he ingoa waenga ki tētahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.aim</name>
    <message>
      <source>AIM statement</source>
      <translation>Tauākī AIM</translation>
    </message>
    <message>
      <source>IR takes AIM statements only from accounting software that it has approved for AIM, and Payday Desktop is not approved. Take the figures from approved software, and ask IR before you file.</source>
      <translation>Ka whakaae a IR ki ngā tauākī AIM nō ngā pūmanawa kaute anake kua whakaaetia e ia mō te AIM, ā, kāore a Payday Desktop i whakaaetia. Tīkina ngā tau i tētahi pūmanawa kua whakaaetia, ā, pātai ki a IR i mua i te tuku.</translation>
    </message>
    <message>
      <source>The filed statement already asked for a refund, and this asks again. Look in myIR, and leave out whatever IR has paid.</source>
      <translation>Kua tono whakahokinga moni kē te tauākī i tukuna, ā, kei te tono anō tēnei. Tirohia a myIR, ka waiho ki waho ngā moni kua utua e IR.</translation>
    </message>
    <message>
      <source>To be refunded</source>
      <translation>Hei whakahoki</translation>
    </message>
    <message>
      <source>{figure}, as adjusted</source>
      <translation>{figure}, kua whakarerekētia</translation>
    </message>
    <message>
      <source>Ask IR to refund all the credit in the income tax account.</source>
      <translation>Tonoa a IR kia whakahokia ngā whiwhinga katoa i te pūkete tāke moni whiwhi.</translation>
    </message>
    <message>
      <source>Every ledger figure is zero. Enter the figures for the year to date.</source>
      <translation>He kore ngā tau katoa o te pukapuka kaute. Tāurua ngā tau mō te tau ā mohoa.</translation>
    </message>
    <message>
      <source>{number} is listed more than once. Keep one entry.</source>
      <translation>Neke atu i te kotahi te whakarārangitanga o {number}. Puritia kia kotahi.</translation>
    </message>
    <message>
      <source>IR has not been asked if this business may use AIM. Use “Ask IR about this period”.</source>
      <translation>Kāore anō a IR kia pātaihia mēnā ka āhei tēnei pakihi ki te whakamahi i te AIM. Whakamahia “Ui ki a IR mō tēnei wā”.</translation>
    </message>
    <message>
      <source>The instalment depends on the previous statement, which is not known here. Enter its year-to-date liability, or 0 if this is the year's first.</source>
      <translation>Kei te tauākī o mua te tikanga mō te utu wāhanga, engari kāore tērā e mōhiotia i konei. Tāurua tōna taunaha o te tau ā mohoa, te 0 rānei mēnā ko te tuatahi tēnei o te tau.</translation>
    </message>
    <message>
      <source>The figures above come to {amount}. This is sent as it stands: clear it to use theirs.</source>
      <translation>Ko te tapeke o ngā tau o runga ko te {amount}. Ka tukuna tonutia tēnei: ūkuia kia whakamahia ko ērā.</translation>
    </message>
    <message>
      <source>The instalment falls after the period, usually on {day}.</source>
      <translation>Ka taka te utu wāhanga i muri i te wā, ko {day} te tikanga.</translation>
    </message>
    <message>
      <source>This period's instalment is usually on {day}. Check the date.</source>
      <translation>Ko {day} te rā o te utu wāhanga o tēnei wā, i te nuinga o te wā. Tirohia te rā.</translation>
    </message>
    <message>
      <source>Someone joining AIM has no previous statement. Clear this, or untick joining.</source>
      <translation>Kāore he tauākī o mua a te tangata e uru ana ki te AIM. Ūkuia tēnei, tangohia rānei te tohu i te urunga.</translation>
    </message>
    <message>
      <source>{amount} has been overpaid. Choose to hold, transfer or refund it.</source>
      <translation>Kua tuhene te utu mā te {amount}. Kōwhiria kia puritia, kia whakawhitia, kia whakahokia rānei.</translation>
    </message>
    <message>
      <source>Enter the amount to refund, or choose “Refund all of it”.</source>
      <translation>Tāurua te moni hei whakahoki, kōwhiria rānei “Whakahokia te katoa”.</translation>
    </message>
    <message>
      <source>Add a transfer, or choose “Hold all of it at IR”.</source>
      <translation>Tāpiria he whakawhitinga, kōwhiria rānei “Puritia te katoa ki IR”.</translation>
    </message>
    <message>
      <source>The refund and transfers come to more than the {amount} that this statement shows as overpaid.</source>
      <translation>He nui ake te tapeke o te whakahokinga moni me ngā whakawhitinga i te {amount} e whakaaturia ana e tēnei tauākī hei utu tuhene.</translation>
    </message>
    <message>
      <source>IR shows an income tax balance of {balance}, penalties of {penalties}, interest of {interest}, residual income tax of {residual} and a loss carried forward of {loss}.</source>
      <translation>E ai ki a IR, he {balance} te toenga tāke moni whiwhi, he {penalties} ngā whiu, he {interest} te huamoni, he {residual} te tāke moni whiwhi e toe ana, he {loss} te ngaronga kua kawea whakamua.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.aim_statement</name>
    <message>
      <source>Hold all of it at IR</source>
      <translation>Puritia te katoa ki IR</translation>
    </message>
    <message>
      <source>Transfer it, and hold any left</source>
      <translation>Whakawhitia, ka pupuri i te toenga</translation>
    </message>
    <message>
      <source>Refund a set amount</source>
      <translation>Whakahokia he moni kua whakaritea</translation>
    </message>
    <message>
      <source>Refund all of it</source>
      <translation>Whakahokia te katoa</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Whakarere</translation>
    </message>
    <message>
      <source>Already listed</source>
      <translation>Kei te rārangi kē</translation>
    </message>
    <message>
      <source>Enter the month's number, such as 3 for March.</source>
      <translation>Tāurua te tau o te marama, pērā i te 3 mō Māehe.</translation>
    </message>
    <message>
      <source>The statement</source>
      <translation>Te tauākī</translation>
    </message>
    <message>
      <source>Trading, year to date</source>
      <translation>Hokohoko, te tau ā mohoa</translation>
    </message>
    <message>
      <source>Other income, year to date</source>
      <translation>Moni whiwhi kē atu, te tau ā mohoa</translation>
    </message>
    <message>
      <source>Expenses, year to date</source>
      <translation>Ngā whakapaunga, te tau ā mohoa</translation>
    </message>
    <message>
      <source>Profit</source>
      <translation>Huanga</translation>
    </message>
    <message>
      <source>Assets</source>
      <translation>Ngā rawa</translation>
    </message>
    <message>
      <source>Liabilities and equity</source>
      <translation>Ngā taunaha me te tūtanga</translation>
    </message>
    <message>
      <source>Other information</source>
      <translation>Mōhiohio kē atu</translation>
    </message>
    <message>
      <source>If provisional tax has been overpaid</source>
      <translation>Mēnā kua tuhene te utu o te tāke tārewa</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Panoni</translation>
    </message>
    <message>
      <source>Worked out, unless you type your accounting software's figure.</source>
      <translation>Ka tātaihia, ki te kore koe e pato i te tau a tō pūmanawa kaute.</translation>
    </message>
    <message>
      <source>The difference, not the new total.</source>
      <translation>Te rerekētanga, kaua te tapeke hou.</translation>
    </message>
    <message>
      <source>A difference too. It replaces the software's.</source>
      <translation>He rerekētanga anō. Ka whakakapi i tā te pūmanawa.</translation>
    </message>
    <message>
      <source>Instalment date</source>
      <translation>Rā utu wāhanga</translation>
    </message>
    <message>
      <source>Month in which the income year ends</source>
      <translation>Te marama e mutu ai te tau moni whiwhi</translation>
    </message>
    <message>
      <source>Income tax return</source>
      <translation>Puka tāke moni whiwhi</translation>
    </message>
    <message>
      <source>Some ledger figures need adjusting</source>
      <translation>Me whakarerekē ētahi tau o te pukapuka kaute</translation>
    </message>
    <message>
      <source>First statement, joining AIM part-way through the year</source>
      <translation>Tauākī tuatahi, e uru ana ki te AIM i waenganui tau</translation>
    </message>
    <message>
      <source>First statement of the year, with income over $5 million</source>
      <translation>Tauākī tuatahi o te tau, neke atu i te $5 miriona te moni whiwhi</translation>
    </message>
    <message>
      <source>Sales and services</source>
      <translation>Ngā hokonga atu me ngā ratonga</translation>
    </message>
    <message>
      <source>Opening stock</source>
      <translation>Taonga hoko i te tīmatanga</translation>
    </message>
    <message>
      <source>Closing stock</source>
      <translation>Taonga hoko i te mutunga</translation>
    </message>
    <message>
      <source>Closing stock: software's adjustment</source>
      <translation>Taonga hoko i te mutunga: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Closing stock: your adjustment</source>
      <translation>Taonga hoko i te mutunga: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Gross profit</source>
      <translation>Huanga peke</translation>
    </message>
    <message>
      <source>Interest received</source>
      <translation>Huamoni i riro mai</translation>
    </message>
    <message>
      <source>Dividends received</source>
      <translation>Moni hua i riro mai</translation>
    </message>
    <message>
      <source>Rent, lease and licence income</source>
      <translation>Moni whiwhi rēti, rīhi, raihana hoki</translation>
    </message>
    <message>
      <source>Other income</source>
      <translation>Moni whiwhi kē atu</translation>
    </message>
    <message>
      <source>Bad debts</source>
      <translation>Ngā nama tē ea</translation>
    </message>
    <message>
      <source>Depreciation and amortisation</source>
      <translation>Hekenga uara me te whakaheke haere</translation>
    </message>
    <message>
      <source>Insurance</source>
      <translation>Inihua</translation>
    </message>
    <message>
      <source>Interest paid</source>
      <translation>Huamoni i utua</translation>
    </message>
    <message>
      <source>Professional and consulting fees</source>
      <translation>Ngā utu ngaio me ngā utu tohutohu</translation>
    </message>
    <message>
      <source>Property rates</source>
      <translation>Ngā reiti whenua</translation>
    </message>
    <message>
      <source>Rent, lease and licence payments</source>
      <translation>Ngā utu rēti, rīhi, raihana hoki</translation>
    </message>
    <message>
      <source>Repairs and maintenance</source>
      <translation>Whakatikatika me te tiaki</translation>
    </message>
    <message>
      <source>Research and development</source>
      <translation>Rangahau me te whanaketanga</translation>
    </message>
    <message>
      <source>Pay to related parties</source>
      <translation>Utu ki te hunga whai pānga</translation>
    </message>
    <message>
      <source>Salaries and wages</source>
      <translation>Ngā utu ā-tau me ngā utu mahi</translation>
    </message>
    <message>
      <source>Contractor payments</source>
      <translation>Ngā utu kaikirimana</translation>
    </message>
    <message>
      <source>Other expenses</source>
      <translation>Whakapaunga kē atu</translation>
    </message>
    <message>
      <source>Exceptional items</source>
      <translation>Ngā mea motuhake</translation>
    </message>
    <message>
      <source>Net profit before tax</source>
      <translation>Huanga more i mua i te tāke</translation>
    </message>
    <message>
      <source>Tax adjustments</source>
      <translation>Ngā whakarerekētanga tāke</translation>
    </message>
    <message>
      <source>Taxable profit</source>
      <translation>Huanga ka tākehia</translation>
    </message>
    <message>
      <source>Debtors</source>
      <translation>Te hunga noho nama</translation>
    </message>
    <message>
      <source>Debtors: software's adjustment</source>
      <translation>Te hunga noho nama: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Debtors: your adjustment</source>
      <translation>Te hunga noho nama: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Cash and deposits</source>
      <translation>Moni ukauka me ngā moni whakaputu</translation>
    </message>
    <message>
      <source>Other current assets</source>
      <translation>Rawa wā-poto kē atu</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Ngā waka</translation>
    </message>
    <message>
      <source>Plant and machinery</source>
      <translation>Ngā taputapu me ngā mīhini</translation>
    </message>
    <message>
      <source>Furniture and fittings</source>
      <translation>Ngā taonga whare me ngā taputapu mau</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Whenua</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Ngā whare</translation>
    </message>
    <message>
      <source>Other fixed assets</source>
      <translation>Rawa pūmau kē atu</translation>
    </message>
    <message>
      <source>Intangibles</source>
      <translation>Ngā rawa kiko-kore</translation>
    </message>
    <message>
      <source>Shares and ownership interests</source>
      <translation>Ngā hea me ngā pānga rangatiratanga</translation>
    </message>
    <message>
      <source>Term deposits</source>
      <translation>Ngā moni whakaputu ā-wā</translation>
    </message>
    <message>
      <source>Other non-current assets</source>
      <translation>Rawa wā-roa kē atu</translation>
    </message>
    <message>
      <source>Provisions</source>
      <translation>Ngā moni rāhui</translation>
    </message>
    <message>
      <source>Provisions: software's adjustment</source>
      <translation>Ngā moni rāhui: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Provisions: your adjustment</source>
      <translation>Ngā moni rāhui: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Provision for shareholder salaries</source>
      <translation>Moni rāhui mō ngā utu ā-tau kaipupuri hea</translation>
    </message>
    <message>
      <source>Shareholder salaries: software's adjustment</source>
      <translation>Utu ā-tau kaipupuri hea: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Shareholder salaries: your adjustment</source>
      <translation>Utu ā-tau kaipupuri hea: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Creditors</source>
      <translation>Ngā kaituku nama</translation>
    </message>
    <message>
      <source>Creditors: software's adjustment</source>
      <translation>Ngā kaituku nama: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Creditors: your adjustment</source>
      <translation>Ngā kaituku nama: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Current loans</source>
      <translation>Ngā pūtea tārewa wā-poto</translation>
    </message>
    <message>
      <source>Other current liabilities</source>
      <translation>Taunaha wā-poto kē atu</translation>
    </message>
    <message>
      <source>Non-current liabilities</source>
      <translation>Ngā taunaha wā-roa</translation>
    </message>
    <message>
      <source>Owners' equity</source>
      <translation>Te tūtanga o ngā rangatira</translation>
    </message>
    <message>
      <source>Tax depreciation</source>
      <translation>Hekenga uara tāke</translation>
    </message>
    <message>
      <source>Tax depreciation: software's adjustment</source>
      <translation>Hekenga uara tāke: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Tax depreciation: your adjustment</source>
      <translation>Hekenga uara tāke: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Untaxed realised gains and receipts</source>
      <translation>Ngā hua me ngā moni kua riro mai kāore i tākehia</translation>
    </message>
    <message>
      <source>Additions to fixed assets</source>
      <translation>Ngā tāpiritanga ki ngā rawa pūmau</translation>
    </message>
    <message>
      <source>Disposals of fixed assets</source>
      <translation>Ngā rawa pūmau kua whakawāteahia</translation>
    </message>
    <message>
      <source>Depreciation recovered</source>
      <translation>Hekenga uara kua hoki mai</translation>
    </message>
    <message>
      <source>Depreciation recovered: software's adjustment</source>
      <translation>Hekenga uara kua hoki mai: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Depreciation recovered: your adjustment</source>
      <translation>Hekenga uara kua hoki mai: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Ngā ngaronga</translation>
    </message>
    <message>
      <source>Private use</source>
      <translation>Whakamahinga whaiaro</translation>
    </message>
    <message>
      <source>Private use: software's adjustment</source>
      <translation>Whakamahinga whaiaro: te whakarerekētanga a te pūmanawa</translation>
    </message>
    <message>
      <source>Private use: your adjustment</source>
      <translation>Whakamahinga whaiaro: tāu whakarerekētanga</translation>
    </message>
    <message>
      <source>Dividends paid</source>
      <translation>Moni hua i utua</translation>
    </message>
    <message>
      <source>Drawings</source>
      <translation>Ngā unuhanga moni</translation>
    </message>
    <message>
      <source>Current account balances</source>
      <translation>Ngā toenga pūkete o nāianei</translation>
    </message>
    <message>
      <source>Deductible loss on fixed assets</source>
      <translation>Ngaronga rawa pūmau ka taea te tango</translation>
    </message>
    <message>
      <source>Other adjustments</source>
      <translation>Whakarerekētanga kē atu</translation>
    </message>
    <message>
      <source>Year-to-date liability</source>
      <translation>Taunaha o te tau ā mohoa</translation>
    </message>
    <message>
      <source>Liability on the previous statement</source>
      <translation>Taunaha i te tauākī o mua</translation>
    </message>
    <message>
      <source>Its year-to-date figure. Leave this empty on the year's first statement.</source>
      <translation>Tōna tapeke o te tau ā mohoa. Waiho wātea i te tauākī tuatahi.</translation>
    </message>
    <message>
      <source>This instalment</source>
      <translation>Tēnei utu wāhanga</translation>
    </message>
    <message>
      <source>Provisional tax paid for shareholders</source>
      <translation>Tāke tārewa i utua mō ngā kaipupuri hea</translation>
    </message>
    <message>
      <source>People whose provisional tax you pay</source>
      <translation>Ngā tāngata e utua ana e koe ā rātou tāke tārewa</translation>
    </message>
    <message>
      <source>What to do with an overpayment</source>
      <translation>Me aha te utu tuhene</translation>
    </message>
    <message>
      <source>Amount to refund</source>
      <translation>Moni hei whakahoki</translation>
    </message>
    <message>
      <source>A refund is asked for</source>
      <translation>E tonoa ana he whakahokinga moni</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.gst</name>
    <message>
      <source>GST return</source>
      <translation>Puka GST</translation>
    </message>
    <message>
      <source>GST refund</source>
      <translation>Whakahokinga moni GST</translation>
    </message>
    <message>
      <source>GST to pay</source>
      <translation>GST hei utu</translation>
    </message>
    <message>
      <source>Put towards provisional tax</source>
      <translation>Hei whakaea i te tāke tārewa</translation>
    </message>
    <message>
      <source>Ask IR to close this GST account after this period.</source>
      <translation>Tonoa a IR kia katia tēnei pūkete GST i muri i tēnei wā.</translation>
    </message>
    <message>
      <source>Enter the ratio percentage that IR gave you.</source>
      <translation>Tāurua te ōrau ōwehenga i homai e IR ki a koe.</translation>
    </message>
    <message>
      <source>This is more than all the sales. Correct it.</source>
      <translation>He nui ake tēnei i ngā hokonga atu katoa. Whakatikaina.</translation>
    </message>
    <message>
      <source>IR has not been asked which form it expects. Use “Ask IR about this period”.</source>
      <translation>Kāore anō a IR kia pātaihia ko tēhea puka tāna e tūmanako ana. Whakamahia “Ui ki a IR mō tēnei wā”.</translation>
    </message>
    <message>
      <source>A nil return has no amounts. Clear them, or untick “Nil return”.</source>
      <translation>Kāore he moni o te puka kore. Ūkuia, tangohia rānei te tohu i “Puka kore”.</translation>
    </message>
    <message>
      <source>Enter the period's sales and purchases, or tick “Nil return”.</source>
      <translation>Tāurua ngā hokonga atu me ngā hokonga mai o te wā, tohua rānei “Puka kore”.</translation>
    </message>
    <message>
      <source>This is more than the sales of {most} that include it.</source>
      <translation>He nui ake tēnei i ngā hokonga atu {most} kei roto nei tēnei.</translation>
    </message>
    <message>
      <source>IR takes either this total or the listed adjustments. Clear one.</source>
      <translation>Ka whakaae a IR ki tēnei tapeke, ki ngā whakarerekētanga rānei kua whakarārangitia. Ūkuia tētahi.</translation>
    </message>
    <message>
      <source>Enter the GST rate for the other part of the period.</source>
      <translation>Tāurua te pāpātanga GST mō tērā atu wāhanga o te wā.</translation>
    </message>
    <message>
      <source>This is more than the GST refund of {refund}. Reduce it.</source>
      <translation>He nui ake tēnei i te whakahokinga moni GST o te {refund}. Whakaitia.</translation>
    </message>
    <message>
      <source>These add up to more than the {left} of refund available.</source>
      <translation>He nui ake te tapeke o ēnei i te {left} o te whakahokinga moni e wātea ana.</translation>
    </message>
    <message>
      <source>IR expects form {form}.</source>
      <translation>E tūmanako ana a IR ki te puka {form}.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.gst_return</name>
    <message>
      <source>GST101A: no provisional tax</source>
      <translation>GST101A: kāore he tāke tārewa</translation>
    </message>
    <message>
      <source>GST103C: ratio, monthly</source>
      <translation>GST103C: ōwehenga, ia marama</translation>
    </message>
    <message>
      <source>GST103D: ratio, two-monthly</source>
      <translation>GST103D: ōwehenga, ia rua marama</translation>
    </message>
    <message>
      <source>GST103E: ratio, monthly, branches</source>
      <translation>GST103E: ōwehenga, ia marama, ngā peka</translation>
    </message>
    <message>
      <source>GST103F: ratio, two-monthly, branches</source>
      <translation>GST103F: ōwehenga, ia rua marama, ngā peka</translation>
    </message>
    <message>
      <source>GST103G: instalment due</source>
      <translation>GST103G: he utu wāhanga hei utu</translation>
    </message>
    <message>
      <source>GST103H: no instalment due</source>
      <translation>GST103H: kāore he utu wāhanga hei utu</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Paerewa</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Whakatau tata</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Ōwehenga</translation>
    </message>
    <message>
      <source>The return</source>
      <translation>Te puka</translation>
    </message>
    <message>
      <source>Purchases and expenses</source>
      <translation>Ngā hokonga mai me ngā whakapaunga</translation>
    </message>
    <message>
      <source>GST to pay or refund</source>
      <translation>GST hei utu, hei whakahoki rānei</translation>
    </message>
    <message>
      <source>The part of the period at the other GST rate</source>
      <translation>Te wāhanga o te wā i tērā atu pāpātanga GST</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Puka</translation>
    </message>
    <message>
      <source>Provisional tax option</source>
      <translation>Kōwhiringa tāke tārewa</translation>
    </message>
    <message>
      <source>Type of hospice</source>
      <translation>Momo whare pairuri</translation>
    </message>
    <message>
      <source>IR has this business as having several branches</source>
      <translation>E ai ki a IR, he maha ngā peka o tēnei pakihi</translation>
    </message>
    <message>
      <source>IR has this business as a compulsory filer</source>
      <translation>E ai ki a IR, e herea ana tēnei pakihi kia tuku puka</translation>
    </message>
    <message>
      <source>Nil return: no sales or purchases</source>
      <translation>Puka kore: kāore he hokonga atu, hokonga mai rānei</translation>
    </message>
    <message>
      <source>List the adjustments one by one</source>
      <translation>Whakarārangi takitahitia ngā whakarerekētanga</translation>
    </message>
    <message>
      <source>Rest home or private hospital</source>
      <translation>Kāinga kaumātua, hōhipera tūmataiti rānei</translation>
    </message>
    <message>
      <source>The GST rate changed during this period</source>
      <translation>I rerekē te pāpātanga GST i roto i tēnei wā</translation>
    </message>
    <message>
      <source>Final return: close the GST account</source>
      <translation>Puka whakamutunga: katia te pūkete GST</translation>
    </message>
    <message>
      <source>Box 5: Total sales and income</source>
      <translation>Pouaka 5: Tapeke hokonga atu me ngā moni whiwhi</translation>
    </message>
    <message>
      <source>Include GST and any zero-rated supplies.</source>
      <translation>Whakaurua te GST me ngā tukunga pāpātanga-kore.</translation>
    </message>
    <message>
      <source>Box 6: Zero-rated supplies in box 5</source>
      <translation>Pouaka 6: Ngā tukunga pāpātanga-kore i te pouaka 5</translation>
    </message>
    <message>
      <source>Box 7: Box 5 less box 6</source>
      <translation>Pouaka 7: Pouaka 5, tangohia te pouaka 6</translation>
    </message>
    <message>
      <source>Rest home income, not in box 5</source>
      <translation>Moni whiwhi kāinga kaumātua, kāore i te pouaka 5</translation>
    </message>
    <message>
      <source>Hospital income, not in box 5</source>
      <translation>Moni whiwhi hōhipera, kāore i te pouaka 5</translation>
    </message>
    <message>
      <source>Box 8: GST on sales</source>
      <translation>Pouaka 8: GST o ngā hokonga atu</translation>
    </message>
    <message>
      <source>Private use, this period</source>
      <translation>Whakamahinga whaiaro, tēnei wā</translation>
    </message>
    <message>
      <source>Private use, one-off</source>
      <translation>Whakamahinga whaiaro, wā kotahi</translation>
    </message>
    <message>
      <source>Assets kept after ceasing</source>
      <translation>Ngā rawa i puritia i muri i te mutunga</translation>
    </message>
    <message>
      <source>Entertainment</source>
      <translation>Whakangahau</translation>
    </message>
    <message>
      <source>Change of accounting basis (debit)</source>
      <translation>Panonitanga tikanga kaute (nama)</translation>
    </message>
    <message>
      <source>Exempt supplies</source>
      <translation>Ngā tukunga kua whakawāteahia</translation>
    </message>
    <message>
      <source>Debits at the current rate</source>
      <translation>Ngā nama i te pāpātanga o nāianei</translation>
    </message>
    <message>
      <source>Other debit adjustments</source>
      <translation>Whakarerekētanga nama kē atu</translation>
    </message>
    <message>
      <source>Box 9: Debit adjustments</source>
      <translation>Pouaka 9: Ngā whakarerekētanga nama</translation>
    </message>
    <message>
      <source>Box 9: Total of the debits listed</source>
      <translation>Pouaka 9: Tapeke o ngā nama kua whakarārangitia</translation>
    </message>
    <message>
      <source>Box 10: Total GST collected</source>
      <translation>Pouaka 10: Tapeke GST i kohia</translation>
    </message>
    <message>
      <source>Box 11: Total purchases and expenses</source>
      <translation>Pouaka 11: Tapeke hokonga mai me ngā whakapaunga</translation>
    </message>
    <message>
      <source>Include GST. Leave out imported goods.</source>
      <translation>Whakaurua te GST. Waiho ki waho ngā rawa i kawea mai i tāwāhi.</translation>
    </message>
    <message>
      <source>Box 12: GST on purchases</source>
      <translation>Pouaka 12: GST o ngā hokonga mai</translation>
    </message>
    <message>
      <source>Business use of private goods</source>
      <translation>Whakamahinga ā-pakihi o ngā taonga whaiaro</translation>
    </message>
    <message>
      <source>Private assets used in the business</source>
      <translation>Ngā rawa whaiaro i whakamahia i te pakihi</translation>
    </message>
    <message>
      <source>Change of accounting basis (credit)</source>
      <translation>Panonitanga tikanga kaute (whiwhinga)</translation>
    </message>
    <message>
      <source>Credits at the current rate</source>
      <translation>Ngā whiwhinga i te pāpātanga o nāianei</translation>
    </message>
    <message>
      <source>Other credit adjustments</source>
      <translation>Whakarerekētanga whiwhinga kē atu</translation>
    </message>
    <message>
      <source>Box 13: Credit adjustments</source>
      <translation>Pouaka 13: Ngā whakarerekētanga whiwhinga</translation>
    </message>
    <message>
      <source>Box 13: Total of the credits listed</source>
      <translation>Pouaka 13: Tapeke o ngā whiwhinga kua whakarārangitia</translation>
    </message>
    <message>
      <source>Box 14: Total GST credit</source>
      <translation>Pouaka 14: Tapeke whiwhinga GST</translation>
    </message>
    <message>
      <source>The other GST rate</source>
      <translation>Tērā atu pāpātanga GST</translation>
    </message>
    <message>
      <source>List this part's adjustments one by one</source>
      <translation>Whakarārangi takitahi i ngā whakarerekētanga o tēnei wāhanga</translation>
    </message>
    <message>
      <source>Sales at the other rate</source>
      <translation>Ngā hokonga atu i tērā atu pāpātanga</translation>
    </message>
    <message>
      <source>Zero-rated supplies in those sales</source>
      <translation>Ngā tukunga pāpātanga-kore i aua hokonga atu</translation>
    </message>
    <message>
      <source>Private use, this period, other rate</source>
      <translation>Whakamahinga whaiaro, tēnei wā, pāpātanga kē</translation>
    </message>
    <message>
      <source>Private use, one-off, other rate</source>
      <translation>Whakamahinga whaiaro, wā kotahi, pāpātanga kē</translation>
    </message>
    <message>
      <source>Assets kept after ceasing, other rate</source>
      <translation>Rawa i puritia i muri i te mutunga, pāpātanga kē</translation>
    </message>
    <message>
      <source>Entertainment, other rate</source>
      <translation>Whakangahau, pāpātanga kē</translation>
    </message>
    <message>
      <source>Change of basis (debit), other rate</source>
      <translation>Panonitanga tikanga (nama), pāpātanga kē</translation>
    </message>
    <message>
      <source>Exempt supplies, other rate</source>
      <translation>Tukunga kua whakawāteahia, pāpātanga kē</translation>
    </message>
    <message>
      <source>Current-rate debits, other rate</source>
      <translation>Nama pāpātanga o nāianei, pāpātanga kē</translation>
    </message>
    <message>
      <source>Other debits, other rate</source>
      <translation>Nama kē atu, pāpātanga kē</translation>
    </message>
    <message>
      <source>Debit adjustments at the other rate</source>
      <translation>Ngā whakarerekētanga nama i tērā atu pāpātanga</translation>
    </message>
    <message>
      <source>Purchases at the other rate</source>
      <translation>Ngā hokonga mai i tērā atu pāpātanga</translation>
    </message>
    <message>
      <source>Business use of private goods, other rate</source>
      <translation>Rawa whaiaro mō te pakihi, pāpātanga kē</translation>
    </message>
    <message>
      <source>Private assets used, other rate</source>
      <translation>Rawa whaiaro i whakamahia, pāpātanga kē</translation>
    </message>
    <message>
      <source>Change of basis (credit), other rate</source>
      <translation>Panonitanga tikanga (whiwhinga), pāpātanga kē</translation>
    </message>
    <message>
      <source>Current-rate credits, other rate</source>
      <translation>Whiwhinga pāpātanga o nāianei, pāpātanga kē</translation>
    </message>
    <message>
      <source>Other credits, other rate</source>
      <translation>Whiwhinga kē atu, pāpātanga kē</translation>
    </message>
    <message>
      <source>Credit adjustments at the other rate</source>
      <translation>Ngā whakarerekētanga whiwhinga i tērā atu pāpātanga</translation>
    </message>
    <message>
      <source>GST at the other rate</source>
      <translation>GST i tērā atu pāpātanga</translation>
    </message>
    <message>
      <source>Box 15: Box 10 less box 14</source>
      <translation>Pouaka 15: Pouaka 10, tangohia te pouaka 14</translation>
    </message>
    <message>
      <source>A negative amount is a refund.</source>
      <translation>He whakahokinga moni te moni tōraro.</translation>
    </message>
    <message>
      <source>GST at both rates</source>
      <translation>GST i ngā pāpātanga e rua</translation>
    </message>
    <message>
      <source>Ratio percentage</source>
      <translation>Ōrau ōwehenga</translation>
    </message>
    <message>
      <source>Last month's sales</source>
      <translation>Ngā hokonga atu o tērā marama</translation>
    </message>
    <message>
      <source>Other branches' sales</source>
      <translation>Ngā hokonga atu a ērā atu peka</translation>
    </message>
    <message>
      <source>Less assets sold</source>
      <translation>Tangohia ngā rawa i hokona atu</translation>
    </message>
    <message>
      <source>Instalment by the ratio</source>
      <translation>Utu wāhanga e ai ki te ōwehenga</translation>
    </message>
    <message>
      <source>Instalment due</source>
      <translation>Utu wāhanga hei utu</translation>
    </message>
    <message>
      <source>Voluntary payment</source>
      <translation>Utu tūao</translation>
    </message>
    <message>
      <source>GST refund to put towards it</source>
      <translation>Whakahokinga moni GST hei whakaea i tēnei</translation>
    </message>
    <message>
      <source>GST and provisional tax to pay</source>
      <translation>GST me te tāke tārewa hei utu</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.investment</name>
    <message>
      <source>{form} {month} {year}</source>
      <translation>{form} {month} {year}</translation>
    </message>
    <message>
      <source>A return covers a whole month. Enter {date}.</source>
      <translation>Ka kapi i te puka te marama katoa. Tāurua te {date}.</translation>
    </message>
    <message>
      <source>This month has not started yet. Check the date.</source>
      <translation>Kāore anō tēnei marama kia tīmata. Tirohia te rā.</translation>
    </message>
    <message>
      <source>Add an account. A month in which nothing was paid needs no return.</source>
      <translation>Tāpiria he pūkete. Kāore e hiahiatia he puka mō te marama kāore he mea i utua.</translation>
    </message>
    <message>
      <source>IR needs an address, an email or a phone number. Enter one.</source>
      <translation>Me whiwhi a IR i te wāhitau, te īmēra, te tau waea rānei. Tāurua tētahi.</translation>
    </message>
    <message>
      <source>A spreadsheet has shortened this number. Enter all its digits.</source>
      <translation>Kua whakapotoa tēnei tau e te ripanga. Tāurua ōna mati katoa.</translation>
    </message>
    <message>
      <source>A joint holder has no name. Enter it, or remove them.</source>
      <translation>Kāore he ingoa o tētahi kaipupuri ngātahi. Tāurua te ingoa, tangohia rānei ia.</translation>
    </message>
    <message>
      <source>A payment is here twice. Remove one unless both were made.</source>
      <translation>E rua ngā putanga o tētahi utu i konei. Tangohia tētahi, hāunga ia mēnā i utua ngā mea e rua.</translation>
    </message>
    <message>
      <source>Enter the country they live in, or XX if it is unknown.</source>
      <translation>Tāurua te whenua e noho ana ia, ko XX rānei ki te kore e mōhiotia.</translation>
    </message>
    <message>
      <source>This date is in the future. Check the year.</source>
      <translation>Kei te heke mai tēnei rā. Tirohia te tau.</translation>
    </message>
    <message>
      <source>{name} has a date of birth in the future. Check the year.</source>
      <translation>Kei te heke mai te rā whānau o {name}. Tirohia te tau.</translation>
    </message>
    <message>
      <source>An earlier line has this account and amount under another name. A joint account is one line, with its total once and the others under Joint holders.</source>
      <translation>Kei tētahi rārangi o mua tēnei pūkete me tēnei moni i raro i tētahi atu ingoa. Kotahi te rārangi o te pūkete ngātahi: kia kotahi te tuhi i te tapeke, ā, ko ērā atu tāngata ki raro i Ngā kaipupuri ngātahi.</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return and this has {n}. Choose Split under More.</source>
      <translation>E 5,000 ngā rārangi ka whakaaetia e IR i te puka kotahi, ā, {n} kei tēnei. Kōwhiria Wāwāhi i raro i Ētahi atu.</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return and this has {n}. Only a multi-filer may file a second return in a month. Ask IR to register you as one, say so here and split this, or choose Export for myIR.</source>
      <translation>E 5,000 ngā rārangi ka whakaaetia e IR i te puka kotahi, ā, {n} kei tēnei. Ko te kaituku puka maha anake e āhei ki te tuku puka tuarua i te marama. Tonoa a IR kia rēhitatia koe hei pērā, tohua ki konei ka wāwāhi i tēnei, kōwhiria rānei Kaweake mō myIR.</translation>
    </message>
    <message>
      <source>IR does not take this with that type of income. Clear one of them.</source>
      <translation>Kāore a IR e whakaae ki tēnei i te taha o tēnā momo moni whiwhi. Ūkuia tētahi.</translation>
    </message>
    <message>
      <source>An Australian dividend needs its exchange rate. Enter it.</source>
      <translation>Me whai pāpātanga whakawhiti moni te moni hua o Ahitereiria. Tāurua.</translation>
    </message>
    <message>
      <source>There is an exchange rate. Is this an Australian dividend?</source>
      <translation>He pāpātanga whakawhiti moni kei konei. He moni hua tēnei nō Ahitereiria?</translation>
    </message>
    <message>
      <source>IR needs the number of shares for a dividend. Enter it.</source>
      <translation>Me whiwhi a IR i te maha o ngā hea mō te moni hua. Tāurua.</translation>
    </message>
    <message>
      <source>IR needs the dividend's record date. Enter it.</source>
      <translation>Me whiwhi a IR i te rā rēhita o te moni hua. Tāurua.</translation>
    </message>
    <message>
      <source>IR takes only dividends declared after 2015. Check the year.</source>
      <translation>Ko ngā moni hua i whakapuakina i muri i te 2015 anake ka whakaaetia e IR. Tirohia te tau.</translation>
    </message>
    <message>
      <source>IR needs the date the dividend was paid. Enter it.</source>
      <translation>Me whiwhi a IR i te rā i utua ai te moni hua. Tāurua.</translation>
    </message>
    <message>
      <source>This is outside the return's month. Correct it, or move the line.</source>
      <translation>Kei waho tēnei i te marama o te puka. Whakatikaina, nekehia rānei te rārangi.</translation>
    </message>
    <message>
      <source>This is before the dividend was declared. Correct one of the dates.</source>
      <translation>Kei mua tēnei i te whakapuakanga o te moni hua. Whakatikaina tētahi o ngā rā.</translation>
    </message>
    <message>
      <source>This is only for a dividend, and the line has none. Clear it.</source>
      <translation>Mō te moni hua anake tēnei, ā, kāore he moni hua o te rārangi. Ūkuia.</translation>
    </message>
    <message>
      <source>Interest (IPS)</source>
      <translation>Huamoni (IPS)</translation>
    </message>
    <message>
      <source>Approved issuer levy (AIL)</source>
      <translation>Utu kaiwhakaputa kua whakaaetia (AIL)</translation>
    </message>
    <message>
      <source>Dividends (DWT)</source>
      <translation>Ngā moni hua (DWT)</translation>
    </message>
    <message>
      <source>Resident withholding (RWT)</source>
      <translation>Tāke pupuri kainoho (RWT)</translation>
    </message>
    <message>
      <source>Non-resident withholding (NRT)</source>
      <translation>Tāke pupuri kainoho-kore (NRT)</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.investment_lines</name>
    <message>
      <source>Your own number for this account or customer.</source>
      <translation>Tāu ake tau mō tēnei pūkete, kiritaki rānei.</translation>
    </message>
    <message>
      <source>Dividend treated as interest</source>
      <translation>Moni hua ka kīia he huamoni</translation>
    </message>
    <message>
      <source>Māori authority distribution</source>
      <translation>Tohanga a te mana Māori</translation>
    </message>
    <message>
      <source>Interest</source>
      <translation>Huamoni</translation>
    </message>
    <message>
      <source>Dividend</source>
      <translation>Moni hua</translation>
    </message>
    <message>
      <source>Royalty</source>
      <translation>Utu tiringa</translation>
    </message>
    <message>
      <source>Copyright royalty</source>
      <translation>Utu tiringa manatārua</translation>
    </message>
    <message>
      <source>A multi-filer may file more than one return of this kind in a month.</source>
      <translation>Ka āhei te kaituku puka maha ki te tuku i te neke atu i te kotahi puka o tēnei momo i te marama.</translation>
    </message>
    <message>
      <source>We hold the shares as a custodian</source>
      <translation>E pupuri ana mātou i ngā hea hei kaitiaki</translation>
    </message>
    <message>
      <source>A custodian may leave out the number of shares and the exchange rate.</source>
      <translation>Ka āhei te kaitiaki ki te waiho ki waho i te maha o ngā hea me te pāpātanga whakawhiti moni.</translation>
    </message>
    <message>
      <source>We hold the securities as a custodian</source>
      <translation>Kei a mātou ngā punga hei kaitiaki</translation>
    </message>
    <message>
      <source>A custodian gives zero for a levy that it does not know.</source>
      <translation>Ka tuhi te kaitiaki i te kore mō te utu here kāore e mōhiotia e ia.</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>Wāhitau</translation>
    </message>
    <message>
      <source>Phone</source>
      <translation>Waea</translation>
    </message>
    <message>
      <source>Tax deducted</source>
      <translation>Tāke i tangohia</translation>
    </message>
    <message>
      <source>Tax rate</source>
      <translation>Pāpātanga tāke</translation>
    </message>
    <message>
      <source>Zero-rated interest</source>
      <translation>Huamoni pāpātanga-kore</translation>
    </message>
    <message>
      <source>Levy</source>
      <translation>Utu here</translation>
    </message>
    <message>
      <source>2% of the gross less the zero-rated interest.</source>
      <translation>Te 2% o te utu peke kua tangohia nei te huamoni pāpātanga-kore.</translation>
    </message>
    <message>
      <source>Imputation credits</source>
      <translation>Ngā whiwhinga tāke kamupene</translation>
    </message>
    <message>
      <source>Credit ratio</source>
      <translation>Ōwehenga whiwhinga</translation>
    </message>
    <message>
      <source>Australian dividend</source>
      <translation>Moni hua o Ahitereiria</translation>
    </message>
    <message>
      <source>Exchange rate</source>
      <translation>Pāpātanga whakawhiti moni</translation>
    </message>
    <message>
      <source>Australian dollars to one New Zealand dollar.</source>
      <translation>Ngā tāra o Ahitereiria mō te tāra kotahi o Aotearoa.</translation>
    </message>
    <message>
      <source>Income type</source>
      <translation>Momo moni whiwhi</translation>
    </message>
    <message>
      <source>Māori authority credits</source>
      <translation>Ngā whiwhinga mana Māori</translation>
    </message>
    <message>
      <source>Shares</source>
      <translation>Ngā hea</translation>
    </message>
    <message>
      <source>Declared on</source>
      <translation>Rā i whakapuakina ai</translation>
    </message>
    <message>
      <source>The record date, or the date it was declared if it has none.</source>
      <translation>Te rā rēhita, te rā rānei i whakapuakina ai ki te kore he rā rēhita.</translation>
    </message>
    <message>
      <source>Bonus issue</source>
      <translation>Putanga hea tāpiri</translation>
    </message>
    <message>
      <source>Joint holders</source>
      <translation>Ngā kaipupuri ngātahi</translation>
    </message>
    <message>
      <source>More income</source>
      <translation>Moni whiwhi anō</translation>
    </message>
    <message>
      <source>Other payments to this account in the month, such as those taxed at another rate.</source>
      <translation>Ētahi atu utu ki tēnei pūkete i te marama, pērā i ērā i tākehia ki te pāpātanga kē.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.myir_figures</name>
    <message>
      <source>{list}, entry {n}</source>
      <translation>{list}, tāurunga {n}</translation>
    </message>
    <message>
      <source>(check that myIR agrees)</source>
      <translation>(tirohia e whakaae ana a myIR)</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.periodic</name>
    <message>
      <source>Use IR's three letters for the account, such as INC, GST or EMP.</source>
      <translation>Whakamahia ngā pū e toru a IR mō te pūkete, pērā i te INC, te GST, te EMP rānei.</translation>
    </message>
    <message>
      <source>To IRD number</source>
      <translation>Ki te tau IRD</translation>
    </message>
    <message>
      <source>Account type</source>
      <translation>Momo pūkete</translation>
    </message>
    <message>
      <source>INC for income tax, GST, or EMP for payroll.</source>
      <translation>INC mō te tāke moni whiwhi, GST, EMP rānei mō te utu kaimahi.</translation>
    </message>
    <message>
      <source>Associated person</source>
      <translation>Tangata whai hononga</translation>
    </message>
    <message>
      <source>Transfers to other tax accounts</source>
      <translation>Whakawhitinga ki pūkete tāke kē</translation>
    </message>
    <message>
      <source>The filed return already asked IR to transfer {amount}, and this asks for a transfer again. Look in myIR, and remove any that IR has made.</source>
      <translation>Kua tono kē te puka i tukuna kia whakawhitia e IR te {amount}, ā, kei te tono whakawhitinga anō tēnei. Tirohia a myIR, ka tango i ērā kua mahia e IR.</translation>
    </message>
    <message>
      <source>This period has not ended yet. Check the date.</source>
      <translation>Kāore anō tēnei wā kia mutu. Tirohia te rā.</translation>
    </message>
    <message>
      <source>This does not go with the answer to “{field}”. Change that, or clear this.</source>
      <translation>Kāore tēnei e hāngai ki te whakautu ki “{field}”. Hurihia tērā, ūkuia rānei tēnei.</translation>
    </message>
  </context>
  <context>
    <name>domain.other_forms.withholding</name>
    <message>
      <source>This is more than the gross, which includes it. Check both.</source>
      <translation>He nui ake tēnei i te utu peke, kei roto nei tēnei. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>2% of the gross less the zero-rated interest is {levy}. Check this.</source>
      <translation>Ko {levy} te 2% o te utu peke kua tangohia nei te huamoni pāpātanga-kore. Tirohia tēnei.</translation>
    </message>
    <message>
      <source>There is no levy. If the interest is zero-rated, enter it as that. If you are a custodian and do not know the levy, tick that under Details.</source>
      <translation>Kāore he utu here. Mēnā he pāpātanga-kore te huamoni, tāurua pērātia. Mēnā he kaitiaki koe, kāore e mōhio ki te utu here, tohua tērā i raro i Taipitopito.</translation>
    </message>
    <message>
      <source>This is under 1%. If you mean {percent}%, enter that.</source>
      <translation>Kei raro tēnei i te 1%. Mēnā ko te {percent}% tāu e whai ana, tāurua tēnā.</translation>
    </message>
    <message>
      <source>There is tax but no gross. Enter it, unless this only corrects earlier tax.</source>
      <translation>He tāke kei konei engari kāore he utu peke. Tāurua, ki te kore he whakatika noa tēnei i te tāke o mua.</translation>
    </message>
    <message>
      <source>This is more than the gross. Check both.</source>
      <translation>He nui ake tēnei i te utu peke. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>Tax has the same sign as its gross, though it is deducted. Check both.</source>
      <translation>He ōrite te tohu (+/−) o te tāke ki tō tōna utu peke, ahakoa ka tangohia. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>Credits cannot be negative, unless the payment is being reversed.</source>
      <translation>E kore e tōraro ngā whiwhinga, ki te kore e hurihia whakamuritia ana te utunga.</translation>
    </message>
    <message>
      <source>Credits are at most {rate} of the gross, which is {most}. Check that the gross includes them.</source>
      <translation>Ko te {rate} o te utu peke te mōrahi o ngā whiwhinga, arā, te {most}. Tirohia kei roto ērā i te utu peke.</translation>
    </message>
    <message>
      <source>{rate} of the gross, less the credits, is {tax}. Check the gross, the credits and the tax.</source>
      <translation>Ko te {rate} o te utu peke, ina tangohia ngā whiwhinga, he {tax}. Tirohia te utu peke, ngā whiwhinga me te tāke.</translation>
    </message>
    <message>
      <source>This tax fits a gross of {gross}.</source>
      <translation>E hāngai ana tēnei tāke ki te utu peke o te {gross}.</translation>
    </message>
    <message>
      <source>Tax on a dividend is withheld at 33%, unless the shareholder is exempt.</source>
      <translation>Ka puritia te tāke o te moni hua ki te 33%, ki te kore te kaipupuri hea i whakawāteahia.</translation>
    </message>
    <message>
      <source>{rate} of the gross is {tax}. Check the tax and the rate.</source>
      <translation>Ko {tax} te {rate} o te utu peke. Tirohia te tāke me te pāpātanga.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.banks</name>
    <message>
      <source>ANZ</source>
      <translation>ANZ</translation>
    </message>
    <message>
      <source>ASB</source>
      <translation>ASB</translation>
    </message>
    <message>
      <source>BNZ</source>
      <translation>BNZ</translation>
    </message>
    <message>
      <source>Kiwibank</source>
      <translation>Kiwibank</translation>
    </message>
    <message>
      <source>Westpac</source>
      <translation>Westpac</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.filed_early</name>
    <message>
      <source>myIR shows a return only from its payday, so do not expect to see this there before {day}.</source>
      <translation>Kia tae rā anō ki te rā utu ka whakaatu a myIR i te puka, nō reira e kore tēnei e kitea i reira i mua i te {day}.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.item_kinds</name>
    <message>
      <source>Taxed as extra pay, with no ACC levy or KiwiSaver.</source>
      <translation>Ka tākehia hei utu tāpiri, kāore he utu whakawhara ACC, he KiwiSaver rānei.</translation>
    </message>
    <message>
      <source>Taxed as extra pay.</source>
      <translation>Ka tākehia hei utu tāpiri.</translation>
    </message>
    <message>
      <source>Added to net pay, and not reported to IR. Anything above the real cost is taxable.</source>
      <translation>Ka tāpiria ki te utu more, kāore e pūrongotia ki a IR. Ka tākehia ngā moni i runga ake i te utu tūturu.</translation>
    </message>
    <message>
      <source>Ordinary pay</source>
      <translation>Utu noa</translation>
    </message>
    <message>
      <source>Overtime</source>
      <translation>Hāora tuwhene</translation>
    </message>
    <message>
      <source>Type the hours worked. For time and a half, type 1.5x as the rate.</source>
      <translation>Patohia ngā hāora i mahia. Mō te utu kotahi me te haurua, patohia te 1.5x hei pāpātanga.</translation>
    </message>
    <message>
      <source>Public holiday</source>
      <translation>Hararei tūmatanui</translation>
    </message>
    <message>
      <source>For time and a half, type 1.5x as the rate.</source>
      <translation>Mō te utu kotahi me te haurua, patohia te 1.5x hei pāpātanga.</translation>
    </message>
    <message>
      <source>Annual leave</source>
      <translation>Hararei ā-tau</translation>
    </message>
    <message>
      <source>Sick or other leave</source>
      <translation>Māuiui, whakamatuatanga kē</translation>
    </message>
    <message>
      <source>Leave paid in advance</source>
      <translation>Hararei i utua tōmuatia</translation>
    </message>
    <message>
      <source>Pay for later periods. It is spread over them, or taxed as extra pay.</source>
      <translation>He utu mō ngā wā o muri. Ka horahia ki aua wā, ka tākehia rānei hei utu tāpiri.</translation>
    </message>
    <message>
      <source>Holiday pay 8%</source>
      <translation>Utu hararei 8%</translation>
    </message>
    <message>
      <source>For a casual. Leave the amount empty for 8% of this pay's earnings.</source>
      <translation>Mō te kaimahi waimori. Waiho te moni kia wātea mō te 8% o ngā moni whiwhi o tēnei utu.</translation>
    </message>
    <message>
      <source>Taxable allowance</source>
      <translation>Tahua ka tākehia</translation>
    </message>
    <message>
      <source>Non-taxable allowance</source>
      <translation>Tahua tāke-kore</translation>
    </message>
    <message>
      <source>Reimbursement</source>
      <translation>Whakaeanga</translation>
    </message>
    <message>
      <source>Commission</source>
      <translation>Utu huahoko</translation>
    </message>
    <message>
      <source>For commission or a bonus that comes with each pay.</source>
      <translation>Mō te utu huahoko, te moni takoha rānei ka puta i ia utu.</translation>
    </message>
    <message>
      <source>Piece rate</source>
      <translation>Utu ā-wae</translation>
    </message>
    <message>
      <source>The rate is for one bin, kilo or other piece. Each payday, type the hours and the quantity.</source>
      <translation>Mō te ipu kotahi, te kirokaramu kotahi, tētahi atu wae rānei te pāpātanga. I ia rā utu, patohia ngā hāora me te rahinga.</translation>
    </message>
    <message>
      <source>Minimum wage top-up</source>
      <translation>Whakakī ki te utu mōkito</translation>
    </message>
    <message>
      <source>Brings piece rates up to the adult minimum wage, or to the hourly rate that you type.</source>
      <translation>Ka hiki i ngā utu ā-wae ki te utu mōkito pakeke, ki te utu ā-hāora rānei ka patohia e koe.</translation>
    </message>
    <message>
      <source>Bonus</source>
      <translation>Moni takoha</translation>
    </message>
    <message>
      <source>A one-off bonus or occasional commission. Taxed as extra pay.</source>
      <translation>He moni takoha wā kotahi, he utu huahoko rānei i ōna wā. Ka tākehia hei utu tāpiri.</translation>
    </message>
    <message>
      <source>Back pay</source>
      <translation>Utu whakamuri</translation>
    </message>
    <message>
      <source>Cashed-up leave</source>
      <translation>Hararei kua whakamonitia</translation>
    </message>
    <message>
      <source>Final holiday pay</source>
      <translation>Utu hararei whakamutunga</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <translation>Whakakore tūranga</translation>
    </message>
    <message>
      <source>Accommodation</source>
      <translation>Wāhi noho</translation>
    </message>
    <message>
      <source>Its market value, less any rent. It is taxed but not paid in cash, and has no KiwiSaver. Rent taken from their pay is a Deduction after tax.</source>
      <translation>Tōna uara mākete, ina tangohia te rēti. Ka tākehia engari kāore e utua ki te moni, kāore hoki he KiwiSaver. He Tangohanga i muri i te tāke te rēti ka tangohia i tana utu.</translation>
    </message>
    <message>
      <source>Accommodation allowance</source>
      <translation>Tahua wāhi noho</translation>
    </message>
    <message>
      <source>Taxed and paid in cash, with no KiwiSaver.</source>
      <translation>Ka tākehia, ka utua ki te moni, kāore he KiwiSaver.</translation>
    </message>
    <message>
      <source>On a contractor's invoice. It is paid untaxed. Leave the amount empty for 15% of the gross.</source>
      <translation>Kei te nama a te kaikirimana. Ka utua tāke-koretia. Waiho te moni kia wātea mō te 15% o te utu peke.</translation>
    </message>
    <message>
      <source>Deduction after tax</source>
      <translation>Tangohanga i muri i te tāke</translation>
    </message>
    <message>
      <source>Taken from net pay, and not reported to IR. It needs their written consent.</source>
      <translation>Ka tangohia i te utu more, kāore e pūrongotia ki a IR. Me whai whakaaetanga ā-tuhi nāna.</translation>
    </message>
    <message>
      <source>“{text}” is not a kind of pay item. Choose from: {choices}.</source>
      <translation>Ehara a “{text}” i te momo tūemi utu. Kōwhiria tētahi o ēnei: {choices}.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.items</name>
    <message>
      <source>Kind</source>
      <translation>Momo</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Rahinga</translation>
    </message>
    <message>
      <source>Only for a piece rate.</source>
      <translation>Mō te utu ā-wae anake.</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Pāpātanga</translation>
    </message>
    <message>
      <source>For one piece, or an hour. Leave empty for their hourly rate.</source>
      <translation>Mō te wae kotahi, te hāora kotahi rānei. Waiho kia wātea mō tana utu ā-hāora.</translation>
    </message>
    <message>
      <source>Leave empty to have it worked out.</source>
      <translation>Waiho kia wātea kia tātaihia ai.</translation>
    </message>
    <message>
      <source>“{item}” has a quantity, which is only for a piece rate.</source>
      <translation>He rahinga tō “{item}”, engari mō te utu ā-wae anake tērā.</translation>
    </message>
    <message>
      <source>“{item}” needs a quantity and a rate, or else an amount.</source>
      <translation>Me whai rahinga me te pāpātanga a “{item}”, me whai moni rānei.</translation>
    </message>
    <message>
      <source>“{item}” has hours but no rate. Type its rate or its amount.</source>
      <translation>He hāora ō “{item}” engari kāore he pāpātanga. Patohia tōna pāpātanga, tōna moni rānei.</translation>
    </message>
    <message>
      <source>{kind}: {description}</source>
      <translation>{kind}: {description}</translation>
    </message>
    <message>
      <source>{n} item</source>
      <translation>{n} tūemi</translation>
    </message>
    <message>
      <source>{n} items</source>
      <translation>{n} tūemi</translation>
    </message>
    <message>
      <source>A pay can have at most {most} items. Add some of them together.</source>
      <translation>Ko te {most} te mōrahi o ngā tūemi i te utu kotahi. Whakakotahitia ētahi.</translation>
    </message>
    <message>
      <source>Item {n}, {field}: {message}</source>
      <translation>Tūemi {n}, {field}: {message}</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.payday</name>
    <message>
      <source>Main job</source>
      <translation>Mahi matua</translation>
    </message>
    <message>
      <source>Main job, independent earner</source>
      <translation>Mahi matua, kaiwhiwhi motuhake</translation>
    </message>
    <message>
      <source>Main job, student loan</source>
      <translation>Mahi matua, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Main job, independent earner, student loan</source>
      <translation>Mahi matua, kaiwhiwhi motuhake, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Second job, 10.5%</source>
      <translation>Mahi tuarua, 10.5%</translation>
    </message>
    <message>
      <source>Second job, 17.5%</source>
      <translation>Mahi tuarua, 17.5%</translation>
    </message>
    <message>
      <source>Second job, 30%</source>
      <translation>Mahi tuarua, 30%</translation>
    </message>
    <message>
      <source>Second job, 33%</source>
      <translation>Mahi tuarua, 33%</translation>
    </message>
    <message>
      <source>Second job, 39%</source>
      <translation>Mahi tuarua, 39%</translation>
    </message>
    <message>
      <source>Second job, 10.5%, student loan</source>
      <translation>Mahi tuarua, 10.5%, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Second job, 17.5%, student loan</source>
      <translation>Mahi tuarua, 17.5%, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Second job, 30%, student loan</source>
      <translation>Mahi tuarua, 30%, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Second job, 33%, student loan</source>
      <translation>Mahi tuarua, 33%, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Second job, 39%, student loan</source>
      <translation>Mahi tuarua, 39%, pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Casual agricultural worker</source>
      <translation>Kaimahi ahuwhenua waimori</translation>
    </message>
    <message>
      <source>Election day worker</source>
      <translation>Kaimahi rā pōti</translation>
    </message>
    <message>
      <source>Recognised seasonal worker</source>
      <translation>Kaimahi ā-kaupeka kua whakamanahia</translation>
    </message>
    <message>
      <source>No tax code given</source>
      <translation>Kāore he waehere tāke i homai</translation>
    </message>
    <message>
      <source>Tailored tax code</source>
      <translation>Waehere tāke whakahāngai</translation>
    </message>
    <message>
      <source>Contractor</source>
      <translation>Kaikirimana</translation>
    </message>
    <message>
      <source>Weekly</source>
      <translation>Ia wiki</translation>
    </message>
    <message>
      <source>Fortnightly</source>
      <translation>Ia rua wiki</translation>
    </message>
    <message>
      <source>Four-weekly</source>
      <translation>Ia whā wiki</translation>
    </message>
    <message>
      <source>Monthly</source>
      <translation>Ia marama</translation>
    </message>
    <message>
      <source>Half-monthly</source>
      <translation>Ia haurua marama</translation>
    </message>
    <message>
      <source>Irregular</source>
      <translation>Hārakiraki</translation>
    </message>
    <message>
      <source>Ceased employment</source>
      <translation>Kua mutu te mahi</translation>
    </message>
    <message>
      <source>Advance payment</source>
      <translation>Utu tōmua</translation>
    </message>
    <message>
      <source>Protected earnings</source>
      <translation>Moni whiwhi kua rāhuitia</translation>
    </message>
    <message>
      <source>Short absence</source>
      <translation>Tamōtanga poto</translation>
    </message>
    <message>
      <source>Deducted earlier</source>
      <translation>I tangohia i mua</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Tētahi atu</translation>
    </message>
    <message>
      <source>It is added to the gross, and carries no ACC levy.</source>
      <translation>Ka tāpiria ki te utu peke, ā, kāore he utu whakawhara ACC.</translation>
    </message>
    <message>
      <source>Nil return: nobody was paid</source>
      <translation>Puka kore: kāore he tangata i utua</translation>
    </message>
    <message>
      <source>Final return: we have stopped employing</source>
      <translation>Puka whakamutunga: kua mutu tā mātou tuku mahi</translation>
    </message>
    <message>
      <source>This cannot be negative. To take back an earlier amount, open that payday and choose Amend. Gross and PAYE can instead go in the earlier-period adjustments of a later pay.</source>
      <translation>E kore tēnei e tōraro. Hei unu i tētahi moni o mua, huakina taua rā utu ka kōwhiri i Whakatika. Ka taea rānei te utu peke me te PAYE te tuhi ki ngā whakarerekētanga wā o mua o tētahi utu o muri.</translation>
    </message>
    <message>
      <source>Extra pay</source>
      <translation>Utu tāpiri</translation>
    </message>
    <message>
      <source>A one-off bonus or back pay. It is added to the gross.</source>
      <translation>He moni takoha wā kotahi, he utu whakamuri rānei. Ka tāpiria ki te utu peke.</translation>
    </message>
    <message>
      <source>Redundancy pay</source>
      <translation>Utu whakakore tūranga</translation>
    </message>
    <message>
      <source>Retirement pay</source>
      <translation>Utu rītaia</translation>
    </message>
    <message>
      <source>PAYE</source>
      <translation>PAYE</translation>
    </message>
    <message>
      <source>Child support</source>
      <translation>Tautoko tamariki</translation>
    </message>
    <message>
      <source>Child support code</source>
      <translation>Waehere tautoko tamariki</translation>
    </message>
    <message>
      <source>Extra loan, compulsory (SLCIR)</source>
      <translation>Pūtea tārewa tāpiri, here (SLCIR)</translation>
    </message>
    <message>
      <source>Extra loan, voluntary (SLBOR)</source>
      <translation>Pūtea tārewa tāpiri, tūao (SLBOR)</translation>
    </message>
    <message>
      <source>Not liable for ACC levy</source>
      <translation>Kāore e pāngia e te utu whakawhara ACC</translation>
    </message>
    <message>
      <source>Lump sum at lowest rate</source>
      <translation>Moni pūpū i te pāpātanga iti rawa</translation>
    </message>
    <message>
      <source>Share scheme</source>
      <translation>Kaupapa hea</translation>
    </message>
    <message>
      <source>Deduct tax on shares</source>
      <translation>Tangohia te tāke o ngā hea</translation>
    </message>
    <message>
      <source>Yearly income for extra pay</source>
      <translation>Moni whiwhi ā-tau mō te utu tāpiri</translation>
    </message>
    <message>
      <source>It sets the tax rate on extra pay, and is worked out from recent pay unless you type it.</source>
      <translation>Mā tēnei e whakarite te pāpātanga tāke o te utu tāpiri, ā, ka tātaihia mai i ngā utu o nā tata nei ki te kore koe e pato.</translation>
    </message>
    <message>
      <source>Payroll giving</source>
      <translation>Koha mā te utu</translation>
    </message>
    <message>
      <source>Donation credit</source>
      <translation>Whiwhinga koha</translation>
    </message>
    <message>
      <source>Family tax credit</source>
      <translation>Whiwhinga tāke whānau</translation>
    </message>
    <message>
      <source>Earlier gross adjustment</source>
      <translation>Whakarerekētanga utu peke o mua</translation>
    </message>
    <message>
      <source>Earlier PAYE adjustment</source>
      <translation>Whakarerekētanga PAYE o mua</translation>
    </message>
    <message>
      <source>What reaches their bank account.</source>
      <translation>Te moni ka tae ki tana pūkete pēke.</translation>
    </message>
    <message>
      <source>Overtime, leave, allowances and the rest of their pay.</source>
      <translation>Ngā hāora tuwhene, ngā whakamatuatanga, ngā tahua me te toenga o tana utu.</translation>
    </message>
    <message>
      <source>ESCT</source>
      <translation>ESCT</translation>
    </message>
    <message>
      <source>Untaxed payments</source>
      <translation>Utunga tāke-kore</translation>
    </message>
    <message>
      <source>Reimbursements, non-taxable allowances and GST.</source>
      <translation>Ngā whakaeanga, ngā tahua tāke-kore me te GST.</translation>
    </message>
    <message>
      <source>Not paid in cash</source>
      <translation>Kāore i utua ki te moni</translation>
    </message>
    <message>
      <source>Accommodation that is in the gross.</source>
      <translation>Te wāhi noho kei roto i te utu peke.</translation>
    </message>
    <message>
      <source>Deductions after tax.</source>
      <translation>Ngā tangohanga i muri i te tāke.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.payday_form</name>
    <message>
      <source>Tell IR that this employer has stopped employing for good.</source>
      <translation>Whakamōhiotia a IR kua mutu tūturu te tuku mahi a tēnei kaituku mahi.</translation>
    </message>
    <message>
      <source>A nil return has no lines. Remove them, or untick “Nil return”.</source>
      <translation>Kāore he rārangi o te puka kore. Tangohia ngā rārangi, tangohia rānei te tohu i “Puka kore”.</translation>
    </message>
    <message>
      <source>Nobody has any pay on this payday. Enter their pay, or tick “Nil return”.</source>
      <translation>Kāore he utu a tētahi i tēnei rā utu. Tāurua ā rātou utu, tohua rānei “Puka kore”.</translation>
    </message>
    <message>
      <source>IR takes at most 1,000,000 lines in a return. Split this payday.</source>
      <translation>Ko te 1,000,000 te mōrahi o ngā rārangi ka whakaaetia e IR i te puka kotahi. Wāwāhia tēnei rā utu.</translation>
    </message>
    <message>
      <source>IR takes a payday at most two months ahead. Check the date.</source>
      <translation>Ka whakaae a IR ki te rā utu kāore e neke atu i te rua marama kei te heke mai. Tirohia te rā.</translation>
    </message>
    <message>
      <source>A total is larger than IR takes. Look for a mistyped amount.</source>
      <translation>He nui ake tētahi tapeke i tā IR e whakaae ana. Kimihia he moni i hē te pato.</translation>
    </message>
    <message>
      <source>Credits are more than all the deductions. Check the donation credits.</source>
      <translation>He nui ake ngā whiwhinga i ngā tangohanga katoa. Tirohia ngā whiwhinga koha.</translation>
    </message>
    <message>
      <source>{number} is also the IRD number of {other} on this payday. Correct one of them. For someone who has given no number, enter 0 and the tax code ND.</source>
      <translation>Ko {number} hoki te tau IRD o {other} i tēnei rā utu. Whakatikaina tētahi. Mō te tangata kāore i homai tau, tāurua te 0 me te waehere tāke ND.</translation>
    </message>
    <message>
      <source>Everyone on this payday has nothing. Check that the file's gross was read, or file a nil return.</source>
      <translation>He kore te utu a te katoa i tēnei rā utu. Tirohia i pānuitia te utu peke o te kōnae, tukuna rānei he puka kore.</translation>
    </message>
    <message>
      <source>The pay period ends on {end}, before it starts on {start}. Correct one of the dates.</source>
      <translation>Ka mutu te wā utu i {end}, i mua i tōna tīmatanga i {start}. Whakatikaina tētahi o ngā rā.</translation>
    </message>
    <message>
      <source>They finish before they start. Check both dates.</source>
      <translation>Ka mutu ia i mua i tana tīmatanga. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>This is more than the earnings of {most}. Correct one of them.</source>
      <translation>He nui ake tēnei i te moni whiwhi o te {most}. Whakatikaina tētahi.</translation>
    </message>
    <message>
      <source>An adjustment can take back at most {most} on this line. Amend the earlier payday instead.</source>
      <translation>Ko te {most} te mōrahi ka taea e te whakarerekētanga te tango mai i tēnei rārangi. Whakatikaina kētia te rā utu o mua.</translation>
    </message>
    <message>
      <source>Share scheme earnings carry no ACC levy. Include them in this amount.</source>
      <translation>Kāore he utu whakawhara ACC o ngā moni whiwhi kaupapa hea. Whakaurua aua moni ki tēnei.</translation>
    </message>
    <message>
      <source>Only Work and Income reports family tax credits. Clear this.</source>
      <translation>Ko Te Hiranga Tangata (Work and Income) anake ka pūrongo i ngā whiwhinga tāke whānau. Ūkuia tēnei.</translation>
    </message>
    <message>
      <source>A seasonal worker may use NSW without an IRD number for their first month only. After that the code is ND until they give you an IR330.</source>
      <translation>Mō tana marama tuatahi anake e āhei ai te kaimahi ā-kaupeka te whakamahi i te NSW me te kore tau IRD. I muri mai ko ND te waehere, kia homai rā anō e ia he IR330.</translation>
    </message>
    <message>
      <source>Without an IRD number the tax code must be ND, or WT for a non-resident contractor.</source>
      <translation>Ki te kore he tau IRD, me ND te waehere tāke, me WT rānei mō te kaikirimana kainoho-kore.</translation>
    </message>
    <message>
      <source>A student loan deduction needs a tax code ending in SL. Change the code or clear this.</source>
      <translation>Me whai te tangohanga pūtea tārewa ākonga i te waehere tāke e mutu ana ki te SL. Hurihia te waehere, ūkuia rānei tēnei.</translation>
    </message>
    <message>
      <source>A contractor's pay carries no ACC levy. Set this to {gross}.</source>
      <translation>Kāore he utu whakawhara ACC o te utu a te kaikirimana. Tautuhia tēnei ki te {gross}.</translation>
    </message>
    <message>
      <source>IR refuses KiwiSaver on a contractor's (WT) line. Clear this.</source>
      <translation>Ka whakakāhore a IR i te KiwiSaver i te rārangi kaikirimana (WT). Ūkuia tēnei.</translation>
    </message>
  </context>
  <context>
    <name>domain.pay.wage_journal</name>
    <message>
      <source>Gross wages</source>
      <translation>Utu mahi peke</translation>
    </message>
    <message>
      <source>Wages not paid in cash</source>
      <translation>Utu mahi kāore i utua ki te moni</translation>
    </message>
    <message>
      <source>Employer KiwiSaver, before ESCT</source>
      <translation>KiwiSaver kaituku mahi, i mua i te ESCT</translation>
    </message>
    <message>
      <source>Reimbursements and non-taxable allowances</source>
      <translation>Ngā whakaeanga me ngā tahua tāke-kore</translation>
    </message>
    <message>
      <source>GST on contractors' invoices</source>
      <translation>GST o ngā nama a ngā kaikirimana</translation>
    </message>
    <message>
      <source>Family tax credits paid for IR</source>
      <translation>Ngā whiwhinga tāke whānau i utua mā IR</translation>
    </message>
    <message>
      <source>Other deductions and donations</source>
      <translation>Tangohanga kē atu me ngā koha</translation>
    </message>
    <message>
      <source>Net wages</source>
      <translation>Utu mahi more</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.assistant</name>
    <message>
      <source>{value} was typed. Clear the cell to work it out as follows.</source>
      <translation>I patohia te {value}. Ūkuia te pūtau kia tātaihia pēnei.</translation>
    </message>
    <message>
      <source>{value} was imported, and is left as it is. It can be worked out as follows.</source>
      <translation>I kawea mai te {value}, ā, ka waiho tonu. Ka taea te tātai pēnei.</translation>
    </message>
    <message>
      <source>Their settings have changed since {value} was worked out. Now:</source>
      <translation>Kua rerekē ōna tautuhinga mai i te tātaitanga o te {value}. Ināianei:</translation>
    </message>
    <message>
      <source>The rates are those for {span}. Fractions of a cent are dropped.</source>
      <translation>Ko ngā pāpātanga ko ērā mō {span}. Ka whakarērea ngā hautanga hēneti.</translation>
    </message>
    <message>
      <source>The gross includes extra pay, so it cannot be under {least}. Correct one of them.</source>
      <translation>Kei roto te utu tāpiri i te utu peke, nō reira kāore e āhei kia iti iho te utu peke i te {least}. Whakatikaina tētahi.</translation>
    </message>
    <message>
      <source>They have no pay yet. Type their rate or gross, or remove the line.</source>
      <translation>Kāore anō āna utu. Patohia tana pāpātanga, tana utu peke rānei, tangohia rānei te rārangi.</translation>
    </message>
    <message>
      <source>The rate is under the minimum of {percent}. Under Employees, raise it or record IR's rate reduction.</source>
      <translation>Kei raro te pāpātanga i te mōkito o te {percent}. I raro i Ngā kaimahi, whakapikia, tuhia rānei te whakahekenga pāpātanga a IR.</translation>
    </message>
    <message>
      <source>This cannot be worked out either. Type it, or 0 if none is due.</source>
      <translation>Kāore hoki tēnei e taea te tātai. Patohia, ko te 0 rānei ki te kore he mea hei utu.</translation>
    </message>
    <message>
      <source>{working} Type the right figure if you know better.</source>
      <translation>{working} Patohia te tau tika mēnā he mōhio ake koe.</translation>
    </message>
    <message>
      <source>PAYE waits for this. For weekly pay, it is the two pays before the last times 26.</source>
      <translation>Kei te tatari te PAYE ki tēnei. Mō te utu ā-wiki, ko ngā utu e rua i mua i te whakamutunga, whakareatia ki te 26.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.carry_forward</name>
    <message>
      <source>{name} had “{item}” last time, but it is not in their usual pay. Add it if it is due.</source>
      <translation>I whiwhi a {name} i “{item}” i tērā wā, engari kāore i tana utu māori. Tāpiria mēnā e tika ana kia utua.</translation>
    </message>
    <message>
      <source>{name}'s last pay had no employer KiwiSaver contribution. This one has, as it is compulsory. Check whether the last was missed.</source>
      <translation>Kāore he takoha KiwiSaver a te kaituku mahi i te utu o mua a {name}. Kei tēnei, i te mea e herea ana. Tirohia mēnā i mahue i tērā.</translation>
    </message>
    <message>
      <source>{name}'s last pay does not show enough to work out “{field}”. Check it, and enter their settings under Employees.</source>
      <translation>Kāore e rawaka ngā kōrero o te utu whakamutunga a {name} hei tātai i te “{field}”. Tirohia, ka tāuru ai i ōna tautuhinga ki Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.esct</name>
    <message>
      <source>The rate of {percent} was entered under Employees.</source>
      <translation>I tāurua te pāpātanga o te {percent} ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Last tax year's pay and employer contributions came to {amount}, which gives {percent}.</source>
      <translation>I eke te utu me ngā takoha kaituku mahi o tērā tau tāke ki te {amount}, nō reira ko te {percent}.</translation>
    </message>
    <message>
      <source>The rate of {percent} is that of their last pay, and holds until 31 March.</source>
      <translation>Nō tana utu o mua te pāpātanga o te {percent}, ā, ka mau tae noa ki te 31 o Māehe.</translation>
    </message>
    <message>
      <source>The rate of {percent} is that of their opening balance, and holds until 31 March.</source>
      <translation>Nō tana toenga tīmatanga te pāpātanga o te {percent}, ā, ka mau tae noa ki te 31 o Māehe.</translation>
    </message>
    <message>
      <source>The ESCT rate is estimated from their pay. Set it for the year under Employees.</source>
      <translation>He whakatau tata te pāpātanga ESCT mai i tana utu. Tautuhia mō te tau i raro i Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.explanations</name>
    <message>
      <source>{percent} of {of} is {amount}.</source>
      <translation>Ko te {percent} o te {of} he {amount}.</translation>
    </message>
    <message>
      <source>{pay} for {pays} pays is {yearly} a year, in whole dollars.</source>
      <translation>Ko te {pay} mō ngā utu {pays} he {yearly} i te tau, ki te tāra tōpū.</translation>
    </message>
    <message>
      <source>Income tax on that is {tax}, its top dollar being taxed at {percent}.</source>
      <translation>Ko te tāke moni whiwhi mō tērā he {tax}, ā, ka tākehia tōna tāra o runga rawa ki te {percent}.</translation>
    </message>
    <message>
      <source>Add the ACC earners' levy of {levy}: {percent} of earnings up to {cap}.</source>
      <translation>Tāpiria te utu whakawhara ACC a te kaimahi, te {levy}: te {percent} o ngā moni whiwhi tae atu ki te {cap}.</translation>
    </message>
    <message>
      <source>Take off the independent earner tax credit of {credit}.</source>
      <translation>Tangohia te whiwhinga tāke kaimahi motuhake, te {credit}.</translation>
    </message>
    <message>
      <source>Divided by 52, that is {weekly} a week.</source>
      <translation>Ina whakawehea ki te 52, he {weekly} i te wiki.</translation>
    </message>
    <message>
      <source>Times 52 and divided by {pays}, that is {paye} a pay.</source>
      <translation>Ina whakareatia ki te 52, ka whakawehea ki te {pays}, he {paye} i ia utu.</translation>
    </message>
    <message>
      <source>The rate on their certificate includes the ACC earners' levy.</source>
      <translation>Kei roto i te pāpātanga o tana tiwhikete te utu whakawhara ACC a te kaimahi.</translation>
    </message>
    <message>
      <source>Code {code} is taxed at {percent}, and the ACC earners' levy adds {levy}.</source>
      <translation>Ka tākehia te waehere {code} ki te {percent}, ā, ka tāpiria te {levy} mō te utu whakawhara ACC a te kaimahi.</translation>
    </message>
    <message>
      <source>A contractor is taxed at their own rate, with no ACC levy.</source>
      <translation>Ka tākehia te kaikirimana ki tōna ake pāpātanga, kāore he utu whakawhara ACC.</translation>
    </message>
    <message>
      <source>Extra pay is taxed on top of a yearly income of {base}.</source>
      <translation>Ka tākehia te utu tāpiri ki runga ake i te moni whiwhi ā-tau o te {base}.</translation>
    </message>
    <message>
      <source>{percent} of the extra pay of {extra}, with the levy on {levied} of it, is {paye}.</source>
      <translation>Ko te {percent} o te utu tāpiri o te {extra}, me te utu whakawhara mō te {levied} o taua utu, he {paye}.</translation>
    </message>
    <message>
      <source>PAYE in all is {paye}.</source>
      <translation>Ko te PAYE katoa he {paye}.</translation>
    </message>
    <message>
      <source>Code {code} has no student loan deduction.</source>
      <translation>Kāore he tangohanga pūtea tārewa ākonga o te waehere {code}.</translation>
    </message>
    <message>
      <source>This is a top-up, so the period's earlier pay has first use of any threshold.</source>
      <translation>He utu whakakī tēnei, nō reira ka pā tuatahi te paepae ki te utu o mua o taua wā.</translation>
    </message>
    <message>
      <source>Each of the {n} periods has any threshold to itself.</source>
      <translation>He paepae motuhake tō ia wā o ngā wā {n}.</translation>
    </message>
    <message>
      <source>In whole dollars, the pay is {over} over the threshold of {threshold}.</source>
      <translation>Ki te tāra tōpū, he {over} te nui ake o te utu i te paepae o te {threshold}.</translation>
    </message>
    <message>
      <source>No threshold applies to this pay.</source>
      <translation>Kāore he paepae e pā ana ki tēnei utu.</translation>
    </message>
    <message>
      <source>Only {left} of the amount on IR's notice is left to recover.</source>
      <translation>Ko te {left} anake o te moni i te pānui a IR e toe ana hei kohi.</translation>
    </message>
    <message>
      <source>They have asked to repay an extra {amount} each pay.</source>
      <translation>Kua tono ia kia whakahokia he {amount} anō i ia utu.</translation>
    </message>
    <message>
      <source>Code {code} has no KiwiSaver.</source>
      <translation>Kāore he KiwiSaver o te waehere {code}.</translation>
    </message>
    <message>
      <source>Accommodation, redundancy and retirement pay have no KiwiSaver: {amount} here.</source>
      <translation>Kāore he KiwiSaver o te wāhi noho, o te utu whakakore tūranga, o te utu rītaia: he {amount} i konei.</translation>
    </message>
    <message>
      <source>They are not recorded as paying into KiwiSaver. You can change that under Employees.</source>
      <translation>Kāore i tuhia kei te utu ia ki KiwiSaver. Ka taea tērā te huri ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>The employer makes no KiwiSaver contribution on this pay.</source>
      <translation>Kāore he takoha KiwiSaver a te kaituku mahi mō tēnei utu.</translation>
    </message>
    <message>
      <source>ESCT is {percent} of its whole dollars: {esct}.</source>
      <translation>Ko te ESCT he {percent} o ōna tāra tōpū: {esct}.</translation>
    </message>
    <message>
      <source>That leaves {net} for their fund.</source>
      <translation>Ka toe te {net} mō tana tahua.</translation>
    </message>
    <message>
      <source>{taken} was deducted for this period earlier, and is not taken again.</source>
      <translation>I tangohia kētia te {taken} mō tēnei wā, ā, kāore e tangohia anō.</translation>
    </message>
    <message>
      <source>No child support notice is recorded for this pay.</source>
      <translation>Kāore he pānui tautoko tamariki kua tuhia mō tēnei utu.</translation>
    </message>
    <message>
      <source>It is due for each of the {n} periods.</source>
      <translation>Me utu mō ia wā o ngā wā {n}.</translation>
    </message>
    <message>
      <source>IR's notice asks for {notice}. At most 40% of the pay after tax may be taken, which is {limit}.</source>
      <translation>E tono ana te pānui a IR i te {notice}. Ko te 40% o te utu i muri i te tāke te mōrahi ka āhei te tango, arā, te {limit}.</translation>
    </message>
    <message>
      <source>The smaller amount is deducted: {amount}.</source>
      <translation>Ka tangohia te moni iti ake: {amount}.</translation>
    </message>
    <message>
      <source>The credit is 33.3333% of the donation of {donation}, up to the tax of {tax} in this pay: {credit}.</source>
      <translation>Ko te whiwhinga he 33.3333% o te koha o te {donation}, tae atu ki te tāke o te {tax} i tēnei utu: {credit}.</translation>
    </message>
    <message>
      <source>Contractors' pay, redundancy, retirement pay and share benefits carry no ACC levy: {amount} here.</source>
      <translation>Kāore he utu whakawhara ACC mō te utu kaikirimana, te utu whakamutu tūranga, te utu whakatā me ngā painga hea: he {amount} i konei.</translation>
    </message>
    <message>
      <source>This is Yes when extra pay is taxed at {percent}.</source>
      <translation>Ko Āe tēnei ina tākehia te utu tāpiri ki te {percent}.</translation>
    </message>
    <message>
      <source>{name} is {amount}.</source>
      <translation>Ko te {name} he {amount}.</translation>
    </message>
    <message>
      <source>Regular pay of {pay} was entered.</source>
      <translation>I tāurua te utu auau o te {pay}.</translation>
    </message>
    <message>
      <source>{hours} hours at {rate} is {pay}, to the nearest cent.</source>
      <translation>Ko ngā hāora {hours} i te {rate} he {pay}, ki te hēneti tata rawa.</translation>
    </message>
    <message>
      <source>A salary of {salary} a year is {pay} a pay, to the nearest cent.</source>
      <translation>Ko te utu ā-tau o te {salary} he {pay} i ia utu, ki te hēneti tata rawa.</translation>
    </message>
    <message>
      <source>Start with the gross of {gross}.</source>
      <translation>Tīmata ki te utu peke o te {gross}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.figure_checks</name>
    <message>
      <source>PAYE on {gross} with code {code} should be {expected}, not {paye}. Check it, or if the gross holds a bonus, enter that under Extra pay.</source>
      <translation>Ko te tikanga he {expected} te PAYE mō te {gross} i te waehere {code}, ehara i te {paye}. Tirohia, ā, ki te mea he moni takoha kei te utu peke, tāurua tērā ki te Utu tāpiri.</translation>
    </message>
    <message>
      <source>The student loan deduction should be {expected}, not {amount}. Check it, or enter their special rate under Employees.</source>
      <translation>Ko te tikanga he {expected} te tangohanga pūtea tārewa ākonga, ehara i te {amount}. Tirohia, tāurua rānei tōna pāpātanga motuhake ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>This is under the minimum rate of {percent}, which gives {expected}. That is right if some of the gross is accommodation or other pay with no KiwiSaver. Otherwise raise it, or record IR's rate reduction under Employees.</source>
      <translation>Kei raro tēnei i te pāpātanga mōkito o te {percent}, arā, te {expected}. E tika ana mēnā he wāhi noho, he utu KiwiSaver-kore kē rānei tētahi wāhi o te utu peke. Ki te kore, hikina, tuhia rānei te whakahekenga pāpātanga a IR ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>KiwiSaver at {percent} is {expected}, not {amount}. Check their rate.</source>
      <translation>Ko te KiwiSaver i te {percent} he {expected}, ehara i te {amount}. Tirohia tōna pāpātanga.</translation>
    </message>
    <message>
      <source>A seasonal worker (NSW) cannot be in KiwiSaver. Check this and the tax code.</source>
      <translation>Kāore te kaimahi ā-kaupeka (NSW) e āhei ki KiwiSaver. Tirohia tēnei me te waehere tāke.</translation>
    </message>
    <message>
      <source>They have a KiwiSaver deduction but no employer contribution. Add it unless none is due.</source>
      <translation>He tangohanga KiwiSaver tāna engari kāore he takoha kaituku mahi. Tāpiria, hāunga mēnā kāore e tika kia utua.</translation>
    </message>
    <message>
      <source>They are in KiwiSaver, but nothing is deducted. Add it, or record their savings suspension under Employees.</source>
      <translation>Kei KiwiSaver ia, engari kāore he mea e tangohia ana. Tāpiria, tuhia rānei te whakatārewatanga o āna penapena ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>With its ESCT this is under the employer's minimum of {percent}, which gives {expected}. Raise it, unless some of the gross is accommodation.</source>
      <translation>Ahakoa tōna ESCT, kei raro tēnei i te mōkito kaituku mahi o te {percent}, arā, te {expected}. Hikina, hāunga mēnā he wāhi noho tētahi wāhi o te utu peke.</translation>
    </message>
    <message>
      <source>ESCT at {percent} on a contribution of {contribution} is {expected}, not {amount}. Check both.</source>
      <translation>Ko te ESCT i te {percent} mō te takoha o te {contribution} he {expected}, ehara i te {amount}. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>60% of pay after tax is protected. Deduct {limit} at most, and use the code Protected earnings.</source>
      <translation>E tiakina ana te 60% o te utu i muri i te tāke. Kaua e nui ake i te {limit} te tangohanga, ā, whakamahia te waehere Moni whiwhi kua tiakina.</translation>
    </message>
    <message>
      <source>IR's notice gives {expected} for this pay. Correct this, or give a child support code.</source>
      <translation>E ai ki te pānui a IR, he {expected} mō tēnei utu. Whakatikaina tēnei, hoatu rānei he waehere tautoko tamariki.</translation>
    </message>
    <message>
      <source>The credit cannot be more than the tax in this pay. Lower it to {most}.</source>
      <translation>Kāore e āhei te whiwhinga kia nui ake i te tāke o tēnei utu. Whakahekea ki te {most}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_checks</name>
    <message>
      <source>“{item}” pays nothing yet. Type its hours or amount, or remove it.</source>
      <translation>Kāore anō he utu o “{item}”. Patohia ōna hāora, tōna moni rānei, tangohia rānei.</translation>
    </message>
    <message>
      <source>Only a contractor (WT) charges GST. Check the item and the tax code.</source>
      <translation>Ko te kaikirimana (WT) anake ka tono GST. Tirohia te tūemi me te waehere tāke.</translation>
    </message>
    <message>
      <source>“{item}” is taxed by a rule of its own when someone leaves. Enter their finish date.</source>
      <translation>He ture motuhake hei tāke i “{item}” ina wehe te tangata. Tāurua tōna rā mutu.</translation>
    </message>
    <message>
      <source>“{item}” is for {hours} hours, which is {pay}. If that was dollars, type it under Amount.</source>
      <translation>Mō ngā hāora {hours} a “{item}”, arā, te {pay}. Mēnā he tāra kē tērā, patohia ki raro i Moni.</translation>
    </message>
    <message>
      <source>Type the hours worked, so that piece rates can be checked against the minimum wage.</source>
      <translation>Patohia ngā hāora i mahia, kia taea ai ngā utu ā-wae te whakatairite ki te utu mōkito.</translation>
    </message>
    <message>
      <source>Their ordinary pay comes to less than nothing. Check the gross and the items.</source>
      <translation>Kei raro i te kore tana utu noa. Tirohia te utu peke me ngā tūemi.</translation>
    </message>
    <message>
      <source>Their net pay is {net}. Lower a deduction, or check the items.</source>
      <translation>He {net} tana utu more. Whakahekea tētahi tangohanga, tirohia rānei ngā tūemi.</translation>
    </message>
    <message>
      <source>They have no ordinary pay. Type their hours, or remove the empty item.</source>
      <translation>Kāore āna utu noa. Patohia ōna hāora, tangohia rānei te tūemi wātea.</translation>
    </message>
    <message>
      <source>This is their last pay, and it has no holiday pay. A leaver is owed any annual leave not taken, and 8% of what they earned since their last anniversary. Add “Final holiday pay” under Items.</source>
      <translation>Ko tana utu whakamutunga tēnei, ā, kāore he utu hararei. Me utu te kaimahi wehe mō ngā hararei ā-tau kāore i whakamahia, me te 8% o āna moni whiwhi mai i tana huritau mahi whakamutunga. Tāpiria “Utu hararei whakamutunga” ki Ngā tūemi.</translation>
    </message>
    <message>
      <source>“{item}” is paid on top of their whole salary. If the salary covers it, make its amount 0.</source>
      <translation>Ka utua a “{item}” i runga ake i tana utu ā-tau katoa. Mēnā kei roto kē i te utu ā-tau, meinga tōna moni kia 0.</translation>
    </message>
    <message>
      <source>This is their last pay. If the annual leave is paid out rather than taken, change it to “Final holiday pay”, which is taxed as extra pay.</source>
      <translation>Ko tana utu whakamutunga tēnei. Mēnā ka utua te hararei ā-tau, kāore e whakamahia, hurihia ki “Utu hararei whakamutunga”, ka tākehia hei utu tāpiri.</translation>
    </message>
    <message>
      <source>{typed} was typed, but the tally comes to {pay}. Clear the amount to use that.</source>
      <translation>I patohia te {typed}, engari ko te {pay} te tatauranga. Ūkuia te moni kia whakamahia tērā.</translation>
    </message>
    <message>
      <source>{typed} was typed, so it has not followed the change: {hours} hours at {rate} is {pay}. Clear it to use that.</source>
      <translation>I patohia te {typed}, nō reira kāore i whai i te panonitanga: ko ngā hāora {hours} i te {rate} he {pay}. Ūkuia kia whakamahia tērā.</translation>
    </message>
    <message>
      <source>These dates cover {n} pay periods, so the pay is taxed as spread over them. Correct the dates, or choose a method under Items › This pay › Pay in advance.</source>
      <translation>E kapi ana i ēnei rā ngā wā utu {n}, nō reira ka tākehia te utu me te mea kua horahia ki aua wā. Whakatikaina ngā rā, kōwhiria rānei he tikanga i Ngā tūemi › Tēnei utu › Utu tōmua.</translation>
    </message>
    <message>
      <source>This looks like pay for more than one period. If it is, choose Items › This pay › Pay in advance, so that it is not taxed as one.</source>
      <translation>Te āhua nei he utu tēnei mō ngā wā maha. Mēnā āe, kōwhiria Ngā tūemi › Tēnei utu › Utu tōmua, kei tākehia hei wā kotahi.</translation>
    </message>
    <message>
      <source>Two people with no IRD number have this name, so their pay would be mixed up. Under Employees, add to one's name on payslips. Then choose More › Bring up to date.</source>
      <translation>Tokorua ngā tāngata tau IRD-kore nō rāua tēnei ingoa, nō reira ka whakaranua ā rāua utu. I Ngā kaimahi, tāpiria he kupu ki te ingoa pepa utu o tētahi. Kātahi ka kōwhiri i Ētahi atu › Whakahou.</translation>
    </message>
    <message>
      <source>They have another line for this tax code and period, and each is taxed alone. Open Items, and choose “Combine their lines”.</source>
      <translation>He rārangi anō tōna mō tēnei waehere tāke me tēnei wā, ā, ka tākehia takitahitia. Huakina Ngā tūemi, ka kōwhiri i “Whakakotahi i ōna rārangi”.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_editing</name>
    <message>
      <source>Enter the invoice's total as their gross first, with no GST item.</source>
      <translation>Tāurua te tapeke o te nama hei utu peke māna i te tuatahi, me te kore tūemi GST.</translation>
    </message>
    <message>
      <source>This needs a pay period, and weekly, fortnightly, four-weekly or monthly pay.</source>
      <translation>Me whai wā utu tēnei, me te utu ia wiki, ia rua wiki, ia whā wiki, ia marama rānei.</translation>
    </message>
    <message>
      <source>Enter from 2 to {most} pay periods.</source>
      <translation>Tāurua he maha wā utu mai i te 2 ki te {most}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.item_explanations</name>
    <message>
      <source>{item}: {amount}.</source>
      <translation>{item}: {amount}.</translation>
    </message>
    <message>
      <source>{item}: {quantity} at {rate} each is {amount}.</source>
      <translation>{item}: ko te {quantity} i te {rate} mō ia wae he {amount}.</translation>
    </message>
    <message>
      <source>{item}: {amount} makes it at least {rate} an hour.</source>
      <translation>{item}: mā te {amount} e eke ai ki te {rate} i te hāora, neke atu rānei.</translation>
    </message>
    <message>
      <source>{item}: {hours} hours at {rate} is {amount}.</source>
      <translation>{item}: ko ngā hāora {hours} i te {rate} he {amount}.</translation>
    </message>
    <message>
      <source>{item}: {amount} of salary.</source>
      <translation>{item}: he {amount} o te utu ā-tau.</translation>
    </message>
    <message>
      <source>{item}: {percent} of the earnings is {amount}.</source>
      <translation>{item}: ko te {percent} o ngā moni whiwhi he {amount}.</translation>
    </message>
    <message>
      <source>They are taxed together, as a gross of {gross}.</source>
      <translation>Ka tākehia ngātahitia, hei utu peke o te {gross}.</translation>
    </message>
    <message>
      <source>{item}: {hours} hours.</source>
      <translation>{item}: {hours} hāora.</translation>
    </message>
    <message>
      <source>IR is told of {hours} hours in all.</source>
      <translation>Hui katoa, {hours} ngā hāora ka whakamōhiotia ki a IR.</translation>
    </message>
    <message>
      <source>Take off {name}, which is not paid in cash: {amount}.</source>
      <translation>Tangohia te {name}, kāore nei e utua ki te moni: {amount}.</translation>
    </message>
    <message>
      <source>This pay covers {n} periods, and each is taxed alone.</source>
      <translation>E kapi ana i tēnei utu ngā wā {n}, ā, ka tākehia takitahitia.</translation>
    </message>
    <message>
      <source>This tops up the {before} paid for the period by {date}, so the total of {total} is taxed.</source>
      <translation>He whakakī tēnei i te {before} i utua mō te wā tae noa ki te {date}, nō reira ka tākehia te tapeke o te {total}.</translation>
    </message>
    <message>
      <source>Take off the {paye} on what was paid earlier.</source>
      <translation>Tangohia te {paye} o te moni i utua i mua.</translation>
    </message>
    <message>
      <source>Later periods: {n} × {paye}, the PAYE on {pay}.</source>
      <translation>Ngā wā o muri: {n} × {paye}, arā, te PAYE o te {pay}.</translation>
    </message>
    <message>
      <source>PAYE on this regular pay is {paye}.</source>
      <translation>He {paye} te PAYE o tēnei utu auau.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.line_calculator</name>
    <message>
      <source>{why} Clear this cell to try again.</source>
      <translation>{why} Ūkuia tēnei pūtau kia ngana anō ai.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.notice_effects</name>
    <message>
      <source>This notice names no change that can be made for you. Mark it done once it is.</source>
      <translation>Kāore tēnei pānui e tohu ana i tētahi panonitanga ka taea te mahi māu. Ina oti, tohua kua oti.</translation>
    </message>
    <message>
      <source>IR's amount is negative. Check it in myIR, and enter it under Employees.</source>
      <translation>He tōraro te moni a IR. Tirohia i myIR, ka tāuru ai ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>IR's amount is {theirs}, but their pay is {ours}. Ask IR for the amount for each pay.</source>
      <translation>Ko tā IR moni he {theirs}, engari ko tōna utu he {ours}. Uia a IR mō te moni mō ia utunga.</translation>
    </message>
    <message>
      <source>A later notice has already changed this tax code. Check it, then mark this one done.</source>
      <translation>Kua hurihia kētia tēnei waehere tāke e tētahi pānui o muri. Tirohia, kātahi ka tohu kua oti tēnei.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.notice_rates</name>
    <message>
      <source>IR gave the rate as “{text}”, which the law does not allow here. Check it in myIR, and enter it under Employees.</source>
      <translation>I homai e IR te pāpātanga “{text}”, kāore nei e whakaaetia e te ture i konei. Tirohia i myIR, ka tāuru ai ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>IR gave the rate as “{text}”, which could mean {low} or {high}. Check it in myIR, and enter it under Employees.</source>
      <translation>I homai e IR te pāpātanga “{text}”: ko te {low} pea te tikanga, ko te {high} rānei. Tirohia i myIR, ka tāuru ai ki Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.out_of_date</name>
    <message>
      <source>Their record has the code {code}. Correct this line or their record.</source>
      <translation>Ko {code} te waehere kei tōna tuhinga. Whakatikaina tēnei rārangi, tōna tuhinga rānei.</translation>
    </message>
    <message>
      <source>Their record has them finishing on {day}.</source>
      <translation>E ai ki tōna tuhinga, ko te {day} tōna rā mutu.</translation>
    </message>
    <message>
      <source>Their usual hours or items have changed. Bring the payday up to date to use them.</source>
      <translation>Kua rerekē ōna hāora, āna tūemi māori rānei. Whakahoutia te rā utu kia whakamahia ai.</translation>
    </message>
    <message>
      <source>Their settings now give {value}. Bring the payday up to date to use that.</source>
      <translation>Ko te {value} te hua o ōna tautuhinga ināianei. Whakahoutia te rā utu kia whakamahia ai tērā.</translation>
    </message>
    <message>
      <source>Their PAYE can now be worked out. Bring the payday up to date.</source>
      <translation>Ka taea tana PAYE te tātai ināianei. Whakahoutia te rā utu.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.payday_checks</name>
    <message>
      <source>A notice from IR is waiting: {summary} Act on it under Notices.</source>
      <translation>He pānui nā IR e tatari ana: {summary} Whakatutukihia ki Ngā pānui.</translation>
    </message>
    <message>
      <source>They left on {date}, before this pay period. Remove the line, or correct their finish date.</source>
      <translation>I wehe ia i te {date}, i mua i tēnei wā utu. Tangohia te rārangi, whakatikaina rānei tōna rā mutu.</translation>
    </message>
    <message>
      <source>They are also paid for this period on the payday of {date}. Check the period's dates.</source>
      <translation>Ka utua hoki ia mō tēnei wā i te rā utu o te {date}. Tirohia ngā rā o te wā utu.</translation>
    </message>
    <message>
      <source>They were paid for this period on the payday of {date}, so this is taxed as a top-up. Check the period's dates.</source>
      <translation>I utua ia mō tēnei wā i te rā utu o te {date}, nō reira ka tākehia tēnei hei utu whakakī. Tirohia ngā rā o te wā.</translation>
    </message>
    <message>
      <source>This is far from their usual {usual}. Check the hours and the gross.</source>
      <translation>He tino rerekē tēnei i tana {usual} o ia wā. Tirohia ngā hāora me te utu peke.</translation>
    </message>
    <message>
      <source>This is their usual pay, but they worked only part of the period. Check it.</source>
      <translation>Ko tana utu māori tēnei, engari i mahi ia mō tētahi wāhanga anake o te wā utu. Tirohia.</translation>
    </message>
    <message>
      <source>{name} pays child support, but has no pay on this payday. To tell IR why, give their line a child support code, such as Short absence.</source>
      <translation>Ka utu tautoko tamariki a {name}, engari kāore āna utu i tēnei rā utu. Hei whakamārama ki a IR, hoatu he waehere tautoko tamariki ki tōna rārangi, pērā i te Tamōtanga poto.</translation>
    </message>
    <message>
      <source>{n} people who are usually paid are not on this payday, among them {names}. Check that none is left out.</source>
      <translation>E {n} ngā tāngata e utua ana i te nuinga o te wā kāore i tēnei rā utu, ko {names} ētahi. Tirohia kei mahue tētahi.</translation>
    </message>
    <message>
      <source>{name} is usually paid but is not on this payday. Pay them if they worked, or enter their finish date if they have left.</source>
      <translation>Ko te tikanga ka utua a {name}, engari kāore ia i tēnei rā utu. Utua mēnā i mahi ia, tāurua rānei tōna rā mutu mēnā kua wehe.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.rates</name>
    <message>
      <source>The payday's date decides the tax rates. Fill it in.</source>
      <translation>Mā te rā utu ngā pāpātanga tāke e whakatau. Whakakīia.</translation>
    </message>
    <message>
      <source>There are no tax rates for {date}, so nothing is calculated or checked. Add that year's rates in Settings, or type the figures.</source>
      <translation>Kāore he pāpātanga tāke mō te {date}, nō reira kāore he mea e tātaihia, e tirohia rānei. Tāpiria ngā pāpātanga o taua tau ki Ngā tautuhinga, patohia rānei ngā whika.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.scripted_calculation</name>
    <message>
      <source>This needs one value, such as “926.28”.</source>
      <translation>Kia kotahi te uara i konei, pērā i te “926.28”.</translation>
    </message>
    <message>
      <source>Give the amounts in an object named “inputs”.</source>
      <translation>Hoatu ngā moni ki tētahi ahanoa ko “inputs” te ingoa.</translation>
    </message>
    <message>
      <source>“{name}” belongs inside “inputs”. Move it there.</source>
      <translation>Me noho a “{name}” ki roto i “inputs”. Nekehia ki reira.</translation>
    </message>
    <message>
      <source>“{name}” is not an input. Choose from: {names}.</source>
      <translation>Ehara a “{name}” i te tāuru. Kōwhiria mai i ēnei: {names}.</translation>
    </message>
    <message>
      <source>Extra pay at this frequency needs the input “annualised_income”.</source>
      <translation>Me whai i te tāurunga “annualised_income” te utu tāpiri i tēnei auau.</translation>
    </message>
    <message>
      <source>Each line must be one JSON object.</source>
      <translation>Me kotahi te ahanoa JSON i ia rārangi.</translation>
    </message>
    <message>
      <source>Code {code} needs the input “tax_percent”.</source>
      <translation>Me whai te waehere {code} i te tāuru “tax_percent”.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.setting_checks</name>
    <message>
      <source>Voluntary loan payments need a tax code ending in SL. Check their code, or stop the payments.</source>
      <translation>Me mutu ki te SL te waehere tāke mō ngā utu pūtea tārewa tūao. Tirohia tōna waehere, whakamutua rānei ngā utunga.</translation>
    </message>
    <message>
      <source>{rate} is not an ESCT rate. They are {rates}.</source>
      <translation>Ehara te {rate} i te pāpātanga ESCT. Koia ēnei: {rates}.</translation>
    </message>
    <message>
      <source>{rate} is not a rate that a member can choose. They are {rates}.</source>
      <translation>Ehara te {rate} i te pāpātanga ka taea e te mema te kōwhiri. Koia ēnei: {rates}.</translation>
    </message>
    <message>
      <source>A special student loan rate is never over {most}. Enter anything more as a voluntary extra.</source>
      <translation>E kore te pāpātanga motuhake pūtea tārewa ākonga e hipa i te {most}. Tāurua te toenga hei tāpiritanga tūao.</translation>
    </message>
    <message>
      <source>The rates for extra pay are {rates}.</source>
      <translation>Ko ngā pāpātanga mō te utu tāpiri ko {rates}.</translation>
    </message>
    <message>
      <source>{rate} an hour is under the minimum wage of {adult}, and the starting-out wage of {least}. Raise it, or enter their date of birth if they are under 16.</source>
      <translation>Kei raro te {rate} i te hāora i te utu mōkito o te {adult}, me te utu tīmata mahi o te {least}. Hikina, tāurua rānei tōna rā whānau mēnā kei raro ia i te 16 tau.</translation>
    </message>
    <message>
      <source>{rate} an hour is under the minimum wage of {adult}. Raise it, unless they are on the starting-out or training wage.</source>
      <translation>Kei raro te {rate} i te hāora i te utu mōkito o te {adult}. Hikina, hāunga mēnā kei te utu tīmata mahi, te utu whakangungu rānei ia.</translation>
    </message>
    <message>
      <source>Their tax cannot be worked out without this. It is on their IR330C or IR's certificate.</source>
      <translation>E kore e taea tana tāke te tātai ki te kore tēnei. Kei tana IR330C, kei te tiwhikete rānei a IR.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.settings</name>
    <message>
      <source>KiwiSaver rates</source>
      <translation>Pāpātanga KiwiSaver</translation>
    </message>
    <message>
      <source>Special rates</source>
      <translation>Pāpātanga motuhake</translation>
    </message>
    <message>
      <source>Items in every pay</source>
      <translation>Ngā tūemi i ia utu</translation>
    </message>
    <message>
      <source>Such as an allowance, a casual's 8% holiday pay, or a deduction after tax.</source>
      <translation>Pērā i te tahua, te utu hararei 8% a te kaimahi waimori, te tangohanga i muri i te tāke rānei.</translation>
    </message>
    <message>
      <source>Employee rate</source>
      <translation>Pāpātanga kaimahi</translation>
    </message>
    <message>
      <source>Leave empty for a member on the minimum rate. Enter 0 for none.</source>
      <translation>Waiho kia wātea mō te mema kei te pāpātanga mōkito. Tāurua te 0 mō te kore.</translation>
    </message>
    <message>
      <source>Employer rate</source>
      <translation>Pāpātanga kaituku mahi</translation>
    </message>
    <message>
      <source>Leave empty to pay the minimum whenever it is compulsory.</source>
      <translation>Waiho kia wātea hei utu i te mōkito i ngā wā e herea ana.</translation>
    </message>
    <message>
      <source>Left empty, it goes by last tax year's pay, or for a starter by what they will earn.</source>
      <translation>Ki te waiho wātea, ka whāia te utu o tērā tau tāke, ā, mō te kaimahi hou, ko te moni ka whiwhi ia.</translation>
    </message>
    <message>
      <source>Expected gross each pay</source>
      <translation>Utu peke e tūmanakohia ana i ia utu</translation>
    </message>
    <message>
      <source>For someone with no usual hours. It sets only their ESCT rate.</source>
      <translation>Mō te tangata kāore ōna hāora māori. Ko tōna pāpātanga ESCT anake ka tautuhia.</translation>
    </message>
    <message>
      <source>IR has approved a temporary rate reduction</source>
      <translation>Kua whakaaetia e IR he whakahekenga pāpātanga taupua</translation>
    </message>
    <message>
      <source>Compulsory extra loan rate</source>
      <translation>Pāpātanga pūtea tārewa tāpiri e herea ana</translation>
    </message>
    <message>
      <source>Compulsory extra loan to recover</source>
      <translation>Pūtea tārewa tāpiri e herea ana hei kohi</translation>
    </message>
    <message>
      <source>The deductions stop once they add up to this.</source>
      <translation>Ka mutu ngā tangohanga ina eke te tapeke ki tēnei.</translation>
    </message>
    <message>
      <source>For the tax codes WT and STC.</source>
      <translation>Mō ngā waehere tāke WT me STC.</translation>
    </message>
    <message>
      <source>Higher rate chosen for extra pay</source>
      <translation>Pāpātanga teitei ake i kōwhiria mō te utu tāpiri</translation>
    </message>
    <message>
      <source>From IR's certificate. Enter 0 for a repayment exemption.</source>
      <translation>Nō te tiwhikete a IR. Tāurua te 0 mēnā kua whakawāteatia i te utu whakahoki.</translation>
    </message>
    <message>
      <source>Their tailored code has no student loan threshold</source>
      <translation>Kāore he paepae pūtea tārewa ākonga o tōna waehere whakahāngai</translation>
    </message>
    <message>
      <source>Enter a salary or an hourly rate, not both.</source>
      <translation>Tāurua he utu ā-tau, he utu ā-hāora rānei, kaua ngā mea e rua.</translation>
    </message>
    <message>
      <source>A salary needs regular pays. Choose another frequency, or an hourly rate.</source>
      <translation>Me auau ngā utu mō te utu ā-tau. Kōwhiria he auau kē, he utu ā-hāora rānei.</translation>
    </message>
    <message>
      <source>IR asks for 5% at most. Check the notice.</source>
      <translation>Ko te 5% te mōrahi e tonoa ana e IR. Tirohia te pānui.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.several_periods</name>
    <message>
      <source>The most that they were lately paid for one period is {pay}.</source>
      <translation>Ko te {pay} te moni nui rawa i utua ki a ia mō te wā kotahi i ngā wā tata nei.</translation>
    </message>
    <message>
      <source>They started on {day}, and have not been paid since.</source>
      <translation>I tīmata ia i te {day}, ā, kāore anō kia utua mai i taua wā.</translation>
    </message>
    <message>
      <source>If this is pay for more than one period, make its dates cover them all, so that it is not taxed as one.</source>
      <translation>Mēnā he utu tēnei mō ngā wā maha, hurihia ōna rā kia kapi ai te katoa, kei tākehia hei wā kotahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.standing_checks</name>
    <message>
      <source>ESCT rates are set afresh each April, and these were entered before then: {names}. Check each under Employees against last tax year's pay and employer contributions.</source>
      <translation>Ka tautuhia houtia ngā pāpātanga ESCT i ia Āperira, ā, i tāurua ēnei i mua atu: {names}. I Ngā kaimahi, whakatairitea ia mea ki te utu me ngā takoha kaituku mahi o tērā tau tāke.</translation>
    </message>
    <message>
      <source>With no IRD number a contractor is taxed at {percent}, which is {tax}. Only a non-resident company stays on 20%. Ask for their IR330C.</source>
      <translation>Ki te kore he tau IRD, ka tākehia te kaikirimana ki te {percent}, arā, te {tax}. Ko te kamupene kainoho-kore anake ka noho ki te 20%. Tonoa tana IR330C.</translation>
    </message>
    <message>
      <source>Under Items, “Minimum wage top-up” works out the difference.</source>
      <translation>I Ngā tūemi, mā “Whakakī ki te utu mōkito” e tātai te rerekētanga.</translation>
    </message>
    <message>
      <source>“{setting}” has no end date, but IR grants it only for a time. Enter the date from IR's letter under Employees.</source>
      <translation>Kāore he rā mutu o “{setting}”, engari mō tētahi wā anake ka whakaaetia e IR. Tāurua te rā o te reta a IR ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>They opted out, but a rate entered from a later date has started deductions again. If they have not joined again, take that change back under Employees.</source>
      <translation>I kōwhiri ia kia puta, engari kua tīmata anō ngā tangohanga nā tētahi pāpātanga i tāurua mō tētahi rā o muri. Ki te kore ia i uru anō, unuhia taua panonitanga i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Their opt-out needs IR's approval, so deductions go on. Once IR has approved it, enter the date under Employees.</source>
      <translation>Me whakaae a IR ki tana kōwhiringa puta, nō reira ka haere tonu ngā tangohanga. Kia whakaaetia e IR, tāurua te rā ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>They contribute, so the employer must pay at least {percent}. Clear the employer rate under Employees, unless you pay into another scheme for them.</source>
      <translation>Kei te takoha ia, nō reira me utu te kaituku mahi i te {percent}, neke atu rānei. Ūkuia te pāpātanga kaituku mahi i Ngā kaimahi, hāunga mēnā ka utu koe ki tētahi atu kaupapa mōna.</translation>
    </message>
    <message>
      <source>What will they usually earn? Their ESCT rate is set once for the year, and this pay alone gives {percent}.</source>
      <translation>E hia te tikanga ka whiwhi ia? Kotahi te tautuhinga o tōna pāpātanga ESCT mō te tau, ā, ko te {percent} te hua o tēnei utu anake.</translation>
    </message>
    <message>
      <source>Their ESCT rate of {percent} was entered for an earlier year. {working} Clear it under Employees to use that.</source>
      <translation>I tāurua tōna pāpātanga ESCT o te {percent} mō tētahi tau o mua. {working} Ūkuia i Ngā kaimahi kia whakamahia tērā.</translation>
    </message>
    <message>
      <source>The deductions worked out come to {taken}, which is over three quarters of their {pay}. Check their rates under Employees.</source>
      <translation>Ka eke ngā tangohanga i tātaihia ki te {taken}, neke atu i te toru hauwhā o tana {pay}. Tirohia ōna pāpātanga i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Their tailored rate ended on {day}. Enter the rate from a new certificate. Without one, go back to their last IR330 or IR330C, or to the no-notification rate.</source>
      <translation>I mutu tōna pāpātanga whakahāngai i te {day}. Tāurua te pāpātanga o tētahi tiwhikete hou. Ki te kore, hoki ki tana IR330, IR330C whakamutunga rānei, ki te pāpātanga whakamōhio-kore rānei.</translation>
    </message>
    <message>
      <source>Their rate reduction ended on {day}, so the minimum applies again.</source>
      <translation>I mutu tōna whakahekenga pāpātanga i te {day}, nō reira ka pā anō te mōkito.</translation>
    </message>
    <message>
      <source>Their special student loan rate ended on {day}, so the standard rate applies.</source>
      <translation>I mutu tōna pāpātanga motuhake pūtea tārewa ākonga i te {day}, nō reira ka pā te pāpātanga paerewa.</translation>
    </message>
    <message>
      <source>Their student loan exemption ended on {day}, but their code has no SL, so nothing is deducted. Change it to the one on the certificate.</source>
      <translation>I mutu tōna whakawāteatanga pūtea tārewa ākonga i te {day}, engari kāore he SL i tōna waehere, nō reira kāore he mea e tangohia. Hurihia ki te waehere kei te tiwhikete.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.starters</name>
    <message>
      <source>Started, with usual pay, but not on this payday: {names}.</source>
      <translation>Kua tīmata, he utu māori ō rātou, engari kāore i tēnei rā utu: {names}.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.tax</name>
    <message>
      <source>IR gives no formula for this tax code with the frequency “{frequency}”, so nothing is calculated. Type the figures.</source>
      <translation>Kāore he tikanga tātai a IR mō tēnei waehere tāke me te auau “{frequency}”, nō reira kāore he mea e tātaihia. Patohia ngā whika.</translation>
    </message>
    <message>
      <source>Enter this contractor's tax rate under Employees, from their IR330C, or type the tax.</source>
      <translation>Tāurua te pāpātanga tāke o tēnei kaikirimana ki Ngā kaimahi, mai i tana IR330C, patohia rānei te tāke.</translation>
    </message>
    <message>
      <source>Enter the rate on their tailored tax code under Employees, or type the PAYE.</source>
      <translation>Tāurua te pāpātanga o tōna waehere tāke whakahāngai ki Ngā kaimahi, patohia rānei te PAYE.</translation>
    </message>
    <message>
      <source>Choose a tax code.</source>
      <translation>Kōwhiria he waehere tāke.</translation>
    </message>
  </context>
  <context>
    <name>domain.payroll.yearly_income</name>
    <message>
      <source>Not all of the last four weeks' pay is held here. Each pay that is missing is taken as {pay}, the average of their opening balance, which gives {amount} a year.</source>
      <translation>Kāore ngā utu katoa o ngā wiki e whā kua hipa i konei. Ka kīia he {pay} ia utu e ngaro ana, arā, te toharite o tana toenga tīmatanga, nō reira he {amount} i te tau.</translation>
    </message>
    <message>
      <source>Not all of the last four weeks' pay is held here, so a year of pays of {pay} is taken: {amount}.</source>
      <translation>Kāore i konei te katoa o ngā utu o ngā wiki e whā kua hipa, nō reira ka whakamahia he tau o ngā utu {pay}: {amount}.</translation>
    </message>
    <message>
      <source>Regular pay in the four weeks to the payday is {pay}. Times {times}, that is {amount} a year.</source>
      <translation>Ko te utu auau i ngā wiki e whā tae noa ki te rā utu he {pay}. Ina whakareatia ki te {times}, he {amount} i te tau.</translation>
    </message>
    <message>
      <source>Extra pay on leaving is taxed by the two pay periods before the last, and they are not held here. Type what they come to in a year in the column “Yearly income for extra pay”.</source>
      <translation>Ka tākehia te utu tāpiri ina wehe e ai ki ngā wā utu e rua i mua i te whakamutunga, ā, kāore ērā i konei. Patohia tō rāua tapeke mō te tau ki te tīwae “Moni whiwhi ā-tau mō te utu tāpiri”.</translation>
    </message>
    <message>
      <source>They are leaving, so the two paid periods before the last are used: {one} and {other}, or {amount} a year.</source>
      <translation>Kei te wehe ia, nō reira ka whakamahia ngā wā e rua i utua i mua i te mea whakamutunga: te {one} me te {other}, arā, he {amount} i te tau.</translation>
    </message>
  </context>
  <context>
    <name>domain.reporting.tasks</name>
    <message>
      <source>{n} day overdue</source>
      <translation>{n} rā te tōmuri</translation>
    </message>
    <message>
      <source>{n} days overdue</source>
      <translation>{n} rā te tōmuri</translation>
    </message>
    <message>
      <source>Due tomorrow</source>
      <translation>Ka kati āpōpō</translation>
    </message>
    <message>
      <source>Due in {n} days</source>
      <translation>E {n} rā ka kati</translation>
    </message>
    <message>
      <source>Due today</source>
      <translation>Ka kati i tēnei rā</translation>
    </message>
    <message>
      <source>Payment to IR</source>
      <translation>Utunga ki a IR</translation>
    </message>
    <message>
      <source>Notices from IR</source>
      <translation>Ngā pānui a IR</translation>
    </message>
    <message>
      <source>Employee details</source>
      <translation>Taipitopito kaimahi</translation>
    </message>
    <message>
      <source>Ready to file.</source>
      <translation>Kua rite ki te tuku.</translation>
    </message>
    <message>
      <source>Queued. It goes once you are signed in and IR is ready.</source>
      <translation>Kei te tūtira. Ka tukuna ina takiuru koe, ā, kua rite a IR.</translation>
    </message>
    <message>
      <source>{n} error to mend.</source>
      <translation>{n} hapa hei whakatika.</translation>
    </message>
    <message>
      <source>{n} errors to mend.</source>
      <translation>{n} hapa hei whakatika.</translation>
    </message>
    <message>
      <source>{n} query to answer.</source>
      <translation>{n} te uiui hei whakautu.</translation>
    </message>
    <message>
      <source>{n} queries to answer.</source>
      <translation>{n} ngā uiui hei whakautu.</translation>
    </message>
    <message>
      <source>IR refused it. {why}</source>
      <translation>I whakakāhoretia e IR. {why}</translation>
    </message>
    <message>
      <source>IR and your records disagree.</source>
      <translation>Kāore e ōrite ana tā IR me ō mauhanga.</translation>
    </message>
    <message>
      <source>Still to do: {steps}.</source>
      <translation>Hei mahi tonu: {steps}.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has this.</source>
      <translation>Kāore anō a IR kia kī mēnā kei a ia tēnei.</translation>
    </message>
    <message>
      <source>Not started yet.</source>
      <translation>Kāore anō kia tīmata.</translation>
    </message>
    <message>
      <source>{amount} for paydays up to {day}.</source>
      <translation>{amount} mō ngā rā utu tae noa ki te {day}.</translation>
    </message>
    <message>
      <source>IR refused {n} record.</source>
      <translation>I whakakāhoretia e IR te tuhinga {n}.</translation>
    </message>
    <message>
      <source>IR refused {n} records.</source>
      <translation>I whakakāhoretia e IR ngā tuhinga {n}.</translation>
    </message>
    <message>
      <source>IR has not confirmed {n} record.</source>
      <translation>Kāore anō a IR kia whakaū i te tuhinga {n}.</translation>
    </message>
    <message>
      <source>IR has not confirmed {n} records.</source>
      <translation>Kāore anō a IR kia whakaū i ngā tuhinga {n}.</translation>
    </message>
    <message>
      <source>{n} record to upload in myIR.</source>
      <translation>{n} tuhinga hei tukuake ki myIR.</translation>
    </message>
    <message>
      <source>{n} records to upload in myIR.</source>
      <translation>{n} tuhinga hei tukuake ki myIR.</translation>
    </message>
    <message>
      <source>{n} change will go with the next payday.</source>
      <translation>{n} te panonitanga ka tukuna me te rā utu e whai ake nei.</translation>
    </message>
    <message>
      <source>{n} changes will go with the next payday.</source>
      <translation>{n} ngā panonitanga ka tukuna me te rā utu e whai ake nei.</translation>
    </message>
    <message>
      <source>{n} starter came in a pay file. Say whether to tell IR.</source>
      <translation>{n} te kaimahi hou i tae mai i tētahi kōnae utu. Tohua mēnā me whakamōhio a IR.</translation>
    </message>
    <message>
      <source>{n} starters came in a pay file. Say whether to tell IR.</source>
      <translation>{n} ngā kaimahi hou i tae mai i tētahi kōnae utu. Tohua mēnā me whakamōhio a IR.</translation>
    </message>
    <message>
      <source>{n} change to save for myIR. A payday's file does not carry it.</source>
      <translation>{n} te panonitanga hei tiaki mō myIR. Kāore e kawea e te kōnae o te rā utu.</translation>
    </message>
    <message>
      <source>{n} changes to save for myIR. A payday's file does not carry them.</source>
      <translation>{n} ngā panonitanga hei tiaki mō myIR. Kāore e kawea e te kōnae o te rā utu.</translation>
    </message>
    <message>
      <source>{n} new notice to act on.</source>
      <translation>{n} pānui hou hei whakatutuki.</translation>
    </message>
    <message>
      <source>{n} new notices to act on.</source>
      <translation>{n} pānui hou hei whakatutuki.</translation>
    </message>
    <message>
      <source>Open {title}</source>
      <translation>Huakina {title}</translation>
    </message>
    <message>
      <source>Mend {title}</source>
      <translation>Whakatikaina {title}</translation>
    </message>
    <message>
      <source>Finish correcting {title}</source>
      <translation>Whakaotia te whakatika i {title}</translation>
    </message>
    <message>
      <source>Check {title} with IR</source>
      <translation>Tirohia {title} ki a IR</translation>
    </message>
    <message>
      <source>Put {title} right</source>
      <translation>Whakatikaina a {title}</translation>
    </message>
    <message>
      <source>Finish {title}</source>
      <translation>Whakaotia a {title}</translation>
    </message>
    <message>
      <source>Finish uploading {title}</source>
      <translation>Whakaotia te tukuake i {title}</translation>
    </message>
    <message>
      <source>Start {title}</source>
      <translation>Tīmataria {title}</translation>
    </message>
    <message>
      <source>Pay IR {amount}</source>
      <translation>Utua te {amount} ki a IR</translation>
    </message>
    <message>
      <source>Read the new notices</source>
      <translation>Pānuitia ngā pānui hou</translation>
    </message>
    <message>
      <source>Open employees</source>
      <translation>Huakina Ngā kaimahi</translation>
    </message>
    <message>
      <source>To finish</source>
      <translation>Hei whakaoti</translation>
    </message>
    <message>
      <source>IR has this payday.</source>
      <translation>Kei a IR tēnei rā utu.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.directory</name>
    <message>
      <source>Employees has {number} as the IRD number of {listed}, not of {name}. Check whose it is.</source>
      <translation>E ai ki Ngā kaimahi, ko {number} te tau IRD o {listed}, ehara i tō {name}. Tirohia nō wai.</translation>
    </message>
    <message>
      <source>Nobody under Employees has the employee number {number}. Add it to their record and import again, or type who this is.</source>
      <translation>Kāore he tangata i Ngā kaimahi nōna te tau kaimahi {number}. Tāpiria ki tōna tuhinga ka kawemai anō, patohia rānei ko wai tēnei.</translation>
    </message>
    <message>
      <source>Employees has {name} as number {listed}, not {number}. Check that it is the same person.</source>
      <translation>E ai ki Ngā kaimahi, ko {listed} te tau o {name}, ehara ko {number}. Tirohia ko taua tangata anō.</translation>
    </message>
    <message>
      <source>More than one employee answers to “{text}”. Type the IRD number of the one meant.</source>
      <translation>Neke atu i te kotahi ngā kaimahi e hāngai ana ki “{text}”. Patohia te tau IRD o te tangata tika.</translation>
    </message>
    <message>
      <source>Employees has {number} as the employee number of {listed}, not of {other}. Check whose pay this is.</source>
      <translation>E ai ki Ngā kaimahi, ko {number} te tau kaimahi o {listed}, ehara i tō {other}. Tirohia mā wai tēnei utu.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.employee</name>
    <message>
      <source>IR takes at most {most} tax codes for one person.</source>
      <translation>Kia {most} te mōrahi o ngā waehere tāke ka whakaaetia e IR mō te tangata kotahi.</translation>
    </message>
    <message>
      <source>Starter, enrolled automatically</source>
      <translation>Kaimahi hou, ka whakaurua aunoatia</translation>
    </message>
    <message>
      <source>Already a member</source>
      <translation>He mema kē</translation>
    </message>
    <message>
      <source>Not a member</source>
      <translation>Ehara i te mema</translation>
    </message>
    <message>
      <source>Starter who chooses to join</source>
      <translation>Kaimahi hou e kōwhiri ana ki te uru</translation>
    </message>
    <message>
      <source>Not eligible</source>
      <translation>Kāore e māraurau</translation>
    </message>
    <message>
      <source>Casual or temporary, first 28 days</source>
      <translation>Waimori, rangitahi rānei, ngā rā 28 tuatahi</translation>
    </message>
    <message>
      <source>Casual past 28 days, enrol now</source>
      <translation>Waimori kua hipa i te 28 rā, whakaurua ināianei</translation>
    </message>
    <message>
      <source>Already works here, joins now</source>
      <translation>Kei konei kē e mahi ana, ka uru ināianei</translation>
    </message>
    <message>
      <source>Board, lodging or use of a house</source>
      <translation>Kai, wāhi noho, whakamahinga whare rānei</translation>
    </message>
    <message>
      <source>Honoraria</source>
      <translation>Ngā utu whakamānawa</translation>
    </message>
    <message>
      <source>Overpaid employer superannuation contribution</source>
      <translation>Takoha penihana a te kaituku mahi i tuhene te utu</translation>
    </message>
    <message>
      <source>Allowances for living overseas</source>
      <translation>Ngā tahua mō te noho ki tāwāhi</translation>
    </message>
    <message>
      <source>Voluntary bonding scheme payments</source>
      <translation>Ngā utu o te kaupapa here tūao</translation>
    </message>
    <message>
      <source>No information pack within seven days</source>
      <translation>Kāore he kete mōhiohio i roto i ngā rā e whitu</translation>
    </message>
    <message>
      <source>IR sent no investment statement</source>
      <translation>Kāore a IR i tuku tauākī haumi</translation>
    </message>
    <message>
      <source>The employer gave no investment statement</source>
      <translation>Kāore te kaituku mahi i hoatu tauākī haumi</translation>
    </message>
    <message>
      <source>Events outside their control</source>
      <translation>Ngā āhuatanga kāore i taea e ia te whakahaere</translation>
    </message>
    <message>
      <source>Did not meet the criteria to join</source>
      <translation>Kāore i tutuki ngā paearu kia uru</translation>
    </message>
    <message>
      <source>Enrolled by mistake while under 18</source>
      <translation>I whakaurua pōhēhētia i raro i te 18 tau</translation>
    </message>
    <message>
      <source>Another reason</source>
      <translation>He take kē</translation>
    </message>
    <message>
      <source>Person</source>
      <translation>Tangata</translation>
    </message>
    <message>
      <source>Job</source>
      <translation>Mahi</translation>
    </message>
    <message>
      <source>Phone and email</source>
      <translation>Waea me te īmēra</translation>
    </message>
    <message>
      <source>Postal address</source>
      <translation>Wāhitau poutāpeta</translation>
    </message>
    <message>
      <source>For your payroll</source>
      <translation>Mō tō utu kaimahi</translation>
    </message>
    <message>
      <source>Middle name</source>
      <translation>Ingoa waenga</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Taitara</translation>
    </message>
    <message>
      <source>Name on payslips</source>
      <translation>Ingoa pepa utu</translation>
    </message>
    <message>
      <source>IR sees this name too. It follows those above unless you change it.</source>
      <translation>Ka kite hoki a IR i tēnei ingoa. Ka whai i ērā o runga, ki te kore e hurihia e koe.</translation>
    </message>
    <message>
      <source>Usually one, like M or M SL. Put commas between several.</source>
      <translation>Kotahi te tikanga, pērā i te M, te M SL rānei. Ki te maha, wehea ki te piko.</translation>
    </message>
    <message>
      <source>Earlier job finished</source>
      <translation>I mutu te mahi o mua</translation>
    </message>
    <message>
      <source>Tax codes apply from</source>
      <translation>Ka mana ngā waehere tāke mai i</translation>
    </message>
    <message>
      <source>Tax codes until then</source>
      <translation>Ngā waehere tāke tae noa ki taua wā</translation>
    </message>
    <message>
      <source>Floor and building</source>
      <translation>Papa me te whare</translation>
    </message>
    <message>
      <source>Street address</source>
      <translation>Wāhitau tiriti</translation>
    </message>
    <message>
      <source>Post code</source>
      <translation>Waehere poutāpeta</translation>
    </message>
    <message>
      <source>State or province</source>
      <translation>Rohe, porowini rānei</translation>
    </message>
    <message>
      <source>Their KS2 form says whether they are a member. A starter aged 18 to 64 who is not one is usually enrolled automatically.</source>
      <translation>Kei tana puka KS2 e kī ana mēnā he mema ia. Ko te tikanga, ka whakaurua aunoatia te kaimahi hou 18 ki te 64 tau ehara i te mema.</translation>
    </message>
    <message>
      <source>Leave this empty unless part of their pay does not count for KiwiSaver.</source>
      <translation>Waiho kia wātea, hāunga ia mēnā he wāhanga o tana utu kāore e tatauria mō KiwiSaver.</translation>
    </message>
    <message>
      <source>They have signed an opt-out (KS10)</source>
      <translation>Kua waitohua e ia he kōwhiringa puta (KS10)</translation>
    </message>
    <message>
      <source>Date signed</source>
      <translation>Rā i waitohua ai</translation>
    </message>
    <message>
      <source>Bank account for refunds</source>
      <translation>Pūkete pēke mō ngā whakahokinga moni</translation>
    </message>
    <message>
      <source>Credit union reference</source>
      <translation>Tohutoro uniana pūtea</translation>
    </message>
    <message>
      <source>Write the reference in digits only.</source>
      <translation>Tuhia te tohutoro ki ngā mati anake.</translation>
    </message>
    <message>
      <source>Account holder</source>
      <translation>Kaipupuri pūkete</translation>
    </message>
    <message>
      <source>The other reason</source>
      <translation>Tērā atu take</translation>
    </message>
    <message>
      <source>Date IR approved it</source>
      <translation>Rā i whakaaetia ai e IR</translation>
    </message>
    <message>
      <source>Leave this empty until IR's letter comes.</source>
      <translation>Waiho kia wātea kia tae mai rā anō te reta a IR.</translation>
    </message>
    <message>
      <source>A pay file can name them by this.</source>
      <translation>Ka taea e te kōnae utu te tautohu i a ia ki tēnei.</translation>
    </message>
    <message>
      <source>Bank account for pay</source>
      <translation>Pūkete pēke mō te utu</translation>
    </message>
    <message>
      <source>IR is told neither of these.</source>
      <translation>Kāore ēnei e rua e whakamōhiotia ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.employee_checks</name>
    <message>
      <source>IR expects a last name for a person. Fill it in if they have one.</source>
      <translation>E tūmanako ana a IR he ingoa whānau tō te tangata. Whakakīa mēnā he ingoa whānau tōna.</translation>
    </message>
    <message>
      <source>This is in the future. Check the year.</source>
      <translation>Kei te heke mai tēnei rā. Tirohia te tau.</translation>
    </message>
    <message>
      <source>This is not before the start date. Check the year.</source>
      <translation>Kāore tēnei i mua i te rā tīmata. Tirohia te tau.</translation>
    </message>
    <message>
      <source>This is before the start date. Check both dates.</source>
      <translation>Kei mua tēnei i te rā tīmata. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>They last left on {day}. Enter a later date.</source>
      <translation>Nō {day} tana wehenga whakamutunga. Tāurua he rā o muri mai.</translation>
    </message>
    <message>
      <source>A person has only one main code (M, ME, M SL or ME SL). Keep one.</source>
      <translation>Kotahi anake te waehere matua o te tangata (M, ME, M SL, ME SL rānei). Puritia kia kotahi.</translation>
    </message>
    <message>
      <source>A seasonal worker may be paid on NSW without an IRD number for their first month. IR takes their details only once they have one.</source>
      <translation>Ka āhei te kaimahi ā-kaupeka te utu i runga i te NSW me te kore tau IRD mō tana marama tuatahi. Kia whai tau rā anō ia ka whakaae a IR ki ōna taipitopito.</translation>
    </message>
    <message>
      <source>Without an IRD number the code must be ND, or WT for a contractor.</source>
      <translation>Ki te kore he tau IRD, me ND te waehere, me WT rānei mō te kaikirimana.</translation>
    </message>
    <message>
      <source>An address needs a street or a box number.</source>
      <translation>Me whai tiriti, tau pouaka rānei te wāhitau.</translation>
    </message>
    <message>
      <source>An address needs a town or city.</source>
      <translation>Me whai tāone, tāone nui rānei te wāhitau.</translation>
    </message>
    <message>
      <source>A New Zealand post code has four digits.</source>
      <translation>E whā ngā mati o te waehere poutāpeta o Aotearoa.</translation>
    </message>
    <message>
      <source>Shorten the whole address to {most} characters.</source>
      <translation>Whakapotoa te wāhitau katoa kia {most} ngā pūāhua.</translation>
    </message>
    <message>
      <source>Tick this, or clear the opt-out details. IR takes them only with an opt-out.</source>
      <translation>Tohua tēnei, ūkuia rānei ngā taipitopito kōwhiringa puta. Ka whakaaetia ēnei e IR ina he kōwhiringa puta anake.</translation>
    </message>
    <message>
      <source>IR asks for a postal address when someone joins or leaves KiwiSaver.</source>
      <translation>Ka tono a IR i te wāhitau poutāpeta ina uru te tangata ki KiwiSaver, ina wehe rānei.</translation>
    </message>
    <message>
      <source>Enter the date on the signed opt-out form.</source>
      <translation>Tāurua te rā kei te puka kōwhiringa puta kua waitohua.</translation>
    </message>
    <message>
      <source>This is in the future. Enter the date on the signed form.</source>
      <translation>Kei te heke mai tēnei rā. Tāurua te rā kei te puka kua waitohua.</translation>
    </message>
    <message>
      <source>This is before their 14th day, so IR may decline the opt-out.</source>
      <translation>Kei mua tēnei i tana rā 14, nō reira tērā pea ka whakakāhoretia e IR te kōwhiringa puta.</translation>
    </message>
    <message>
      <source>This is before it was signed. Check both dates.</source>
      <translation>Kei mua tēnei i te waitohutanga. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>It was signed over eight weeks after they started. Say why.</source>
      <translation>I waitohua neke atu i te waru wiki i muri i tana tīmatanga. Kōrerotia te take.</translation>
    </message>
    <message>
      <source>Say what the other reason is.</source>
      <translation>Kōrerotia he aha tērā atu take.</translation>
    </message>
    <message>
      <source>Fill this in, or clear the account holder.</source>
      <translation>Whakakīia tēnei, ūkuia rānei te kaipupuri pūkete.</translation>
    </message>
    <message>
      <source>IR refunds their deductions to this account. Fill it in if you have it.</source>
      <translation>Ka whakahokia e IR āna tangohanga ki tēnei pūkete. Whakakīia mēnā kei a koe.</translation>
    </message>
    <message>
      <source>Enter the account holder's first name or initial, and last name.</source>
      <translation>Tāurua te ingoa tuatahi, te pū tuatahi rānei o te kaipupuri pūkete, me te ingoa whānau.</translation>
    </message>
    <message>
      <source>An opt-out takes only a real New Zealand number. Correct this or clear it.</source>
      <translation>Ko te tau tūturu o Aotearoa anake ka whakaaetia mō te kōwhiringa puta. Whakatikaina, ūkuia rānei tēnei.</translation>
    </message>
    <message>
      <source>Choose one, or IR will not know whether to enrol them.</source>
      <translation>Kōwhiria tētahi, kei kore a IR e mōhio mēnā me whakauru ia.</translation>
    </message>
    <message>
      <source>A starter who is not a member is enrolled automatically, unless casual or not eligible. Choose which, or IR will not know.</source>
      <translation>Ka whakaurua aunoatia te kaimahi hou ehara i te mema, hāunga mēnā he waimori, kāore rānei e māraurau. Kōwhiria ko tēhea, kei kore a IR e mōhio.</translation>
    </message>
    <message>
      <source>{name} has this IRD number too. Check both.</source>
      <translation>Kei a {name} hoki tēnei tau IRD. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>IR already has the opt-out. If they want to join again, choose “{choice}”.</source>
      <translation>Kei a IR kē te kōwhiringa puta. Ki te hiahia ia ki te uru anō, kōwhiria “{choice}”.</translation>
    </message>
    <message>
      <source>IR was told “{before}” and takes no correction. To enrol them now, choose one of the last two.</source>
      <translation>I whakamōhiotia ki a IR ko “{before}”, ā, kāore ia e whakaae ki te whakatikanga. Hei whakauru i te kaimahi ināianei, kōwhiria tētahi o ngā mea whakamutunga e rua.</translation>
    </message>
    <message>
      <source>IR takes this only when someone starts, so it is not sent.</source>
      <translation>Hei te tīmatanga anake o te tangata ka whakaae a IR ki tēnei, nō reira kāore e tukuna.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.kiwisaver_checks</name>
    <message>
      <source>They were {age} when they started, and only those aged 18 to 64 are enrolled automatically. Check their date of birth and how they stand with KiwiSaver.</source>
      <translation>{age} ōna tau i tōna tīmatanga, ā, ko te hunga 18 ki te 64 tau anake ka whakaurua aunoatia. Tirohia tōna rā whānau me tōna tūnga ki KiwiSaver.</translation>
    </message>
    <message>
      <source>They are past their first 28 days. If the work has been continuous, choose “{choice}” on their record.</source>
      <translation>Kua hipa ōna rā 28 tuatahi. Mēnā kāore te mahi i motu, kōwhiria “{choice}” i tōna tuhinga.</translation>
    </message>
    <message>
      <source>Only someone enrolled automatically can opt out, so their deductions go on. A member can ask IR for a savings suspension instead.</source>
      <translation>Ko te tangata i whakaurua aunoatia anake e āhei te puta, nō reira ka haere tonu āna tangohanga. Ka taea kē e te mema te tono ki a IR kia whakatārewatia āna penapena.</translation>
    </message>
    <message>
      <source>Deductions stop for paydays from {day}.</source>
      <translation>Ka mutu ngā tangohanga mō ngā rā utu mai i te {day}.</translation>
    </message>
    <message>
      <source>Deductions go on until IR approves this opt-out.</source>
      <translation>Ka haere tonu ngā tangohanga kia whakaaetia rā anō tēnei kōwhiringa puta e IR.</translation>
    </message>
    <message>
      <source>Once IR accepts it, IR refunds the deductions it holds to them, and the employer contributions to you. The ESCT is refunded only if you ask: send IR an IR344, or call it.</source>
      <translation>Kia whakaaetia e IR, ka whakahokia e IR ngā tangohanga kei a ia ki te kaimahi, me ngā takoha kaituku mahi ki a koe. Mā te tono anake e whakahokia ai te ESCT: tukuna he IR344 ki a IR, waea atu rānei.</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.notices</name>
    <message>
      <source>IR has asked for it.</source>
      <translation>Kua tonoa e IR.</translation>
    </message>
    <message>
      <source>They are not eligible for automatic enrolment.</source>
      <translation>Kāore ia e māraurau mō te whakaurunga aunoa.</translation>
    </message>
    <message>
      <source>Their KiwiSaver account is closed.</source>
      <translation>Kua katia tana pūkete KiwiSaver.</translation>
    </message>
    <message>
      <source>Their enrolment was not valid.</source>
      <translation>Kāore i whaimana tana whakaurunga.</translation>
    </message>
    <message>
      <source>Their opt-out was approved.</source>
      <translation>I whakaaetia tana kōwhiringa puta.</translation>
    </message>
    <message>
      <source>They are on a savings suspension.</source>
      <translation>Kua whakatārewatia āna penapena.</translation>
    </message>
    <message>
      <source>They did not have to enrol.</source>
      <translation>Kāore ia i herea kia uru.</translation>
    </message>
    <message>
      <source>They have chosen to join.</source>
      <translation>Kua kōwhiri ia ki te uru.</translation>
    </message>
    <message>
      <source>Their opt-out was declined.</source>
      <translation>I whakakāhoretia tana kōwhiringa puta.</translation>
    </message>
    <message>
      <source>Their savings suspension is ending.</source>
      <translation>Kei te mutu te whakatārewatanga o āna penapena.</translation>
    </message>
    <message>
      <source>IR's reference</source>
      <translation>Te tohutoro a IR</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Momo</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Tae noa ki</translation>
    </message>
    <message>
      <source>Tax code now</source>
      <translation>Waehere tāke o nāianei</translation>
    </message>
    <message>
      <source>Tax code to use</source>
      <translation>Waehere tāke hei whakamahi</translation>
    </message>
    <message>
      <source>Rate now</source>
      <translation>Pāpātanga o nāianei</translation>
    </message>
    <message>
      <source>Rate to use</source>
      <translation>Pāpātanga hei whakamahi</translation>
    </message>
    <message>
      <source>Amount now</source>
      <translation>Moni o nāianei</translation>
    </message>
    <message>
      <source>Amount to use</source>
      <translation>Moni hei whakamahi</translation>
    </message>
    <message>
      <source>An earlier version of this app applied this notice without their student loan.</source>
      <translation>I whakamahia tēnei pānui e tētahi putanga o mua o te taupānga me te kore o tana pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>An earlier version of this app misread this notice's rate as {rate}.</source>
      <translation>I pōhēhē tētahi putanga o mua o te taupānga ko te {rate} te pāpātanga o tēnei pānui.</translation>
    </message>
    <message>
      <source>IR sent a notice of type {type}. Its details are as received.</source>
      <translation>I tukuna mai e IR he pānui momo {type}. Kei te āhua i tae mai ai ōna taipitopito.</translation>
    </message>
    <message>
      <source>Start deducting child support of {amount} {frequency} from {day}.</source>
      <translation>Tīmataria te tango i te tautoko tamariki, he {amount} {frequency}, mai i {day}.</translation>
    </message>
    <message>
      <source>Start deducting child support of {amount} from {day}.</source>
      <translation>Tīmataria te tango i te tautoko tamariki, he {amount}, mai i {day}.</translation>
    </message>
    <message>
      <source>Start deducting child support.</source>
      <translation>Tīmataria te tango i te tautoko tamariki.</translation>
    </message>
    <message>
      <source>Change the child support deduction to {amount} {frequency} from {day}.</source>
      <translation>Hurihia te tangohanga tautoko tamariki ki te {amount} {frequency} mai i {day}.</translation>
    </message>
    <message>
      <source>Change the child support deduction to {amount} from {day}.</source>
      <translation>Hurihia te tangohanga tautoko tamariki ki te {amount} mai i {day}.</translation>
    </message>
    <message>
      <source>Change the child support deduction.</source>
      <translation>Hurihia te tangohanga tautoko tamariki.</translation>
    </message>
    <message>
      <source>Deduct child support for the last time on {pay_date}.</source>
      <translation>Tangohia te tautoko tamariki mō te wā whakamutunga ā te {pay_date}.</translation>
    </message>
    <message>
      <source>Stop deducting child support from {day}.</source>
      <translation>Whakamutua te tango i te tautoko tamariki mai i {day}.</translation>
    </message>
    <message>
      <source>Stop deducting child support.</source>
      <translation>Whakamutua te tango i te tautoko tamariki.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions at {rate} from {day}.</source>
      <translation>Tīmataria ngā tangohanga KiwiSaver ki te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions.</source>
      <translation>Tīmataria ngā tangohanga KiwiSaver.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions at {rate}, and employer contributions, from {day}.</source>
      <translation>Tīmataria ngā tangohanga KiwiSaver ki te {rate}, me ngā takoha a te kaituku mahi, mai i {day}.</translation>
    </message>
    <message>
      <source>Start KiwiSaver deductions and employer contributions.</source>
      <translation>Tīmataria ngā tangohanga KiwiSaver me ngā takoha a te kaituku mahi.</translation>
    </message>
    <message>
      <source>Stop KiwiSaver deductions and employer contributions from {day}.</source>
      <translation>Whakamutua ngā tangohanga KiwiSaver me ngā takoha a te kaituku mahi mai i {day}.</translation>
    </message>
    <message>
      <source>Stop KiwiSaver deductions and employer contributions.</source>
      <translation>Whakamutua ngā tangohanga KiwiSaver me ngā takoha a te kaituku mahi.</translation>
    </message>
    <message>
      <source>Change this employee's KiwiSaver rate to {rate} from {day}.</source>
      <translation>Hurihia te pāpātanga KiwiSaver o tēnei kaimahi ki te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Change this employee's KiwiSaver rate.</source>
      <translation>Hurihia te pāpātanga KiwiSaver o tēnei kaimahi.</translation>
    </message>
    <message>
      <source>The KiwiSaver deduction on {day} was {current_amount}, but IR expected {amount}. Correct it.</source>
      <translation>He {current_amount} te tangohanga KiwiSaver i {day}, engari ko te {amount} tā IR i tūmanako ai. Whakatikaina.</translation>
    </message>
    <message>
      <source>The KiwiSaver deduction on {day} was {current_rate}, but IR expected {rate}. Correct it.</source>
      <translation>He {current_rate} te tangohanga KiwiSaver i {day}, engari ko te {rate} tā IR i tūmanako ai. Whakatikaina.</translation>
    </message>
    <message>
      <source>A KiwiSaver deduction was not what IR expected. Check it.</source>
      <translation>Kāore tētahi tangohanga KiwiSaver i rite ki tā IR i tūmanako ai. Tirohia.</translation>
    </message>
    <message>
      <source>The employer contribution on {day} was {current_amount}, but IR expected {amount}. Correct it.</source>
      <translation>He {current_amount} te takoha a te kaituku mahi i {day}, engari ko te {amount} tā IR i tūmanako ai. Whakatikaina.</translation>
    </message>
    <message>
      <source>The employer contribution on {day} was {current_rate}, but IR expected {rate}. Correct it.</source>
      <translation>He {current_rate} te takoha a te kaituku mahi i {day}, engari ko te {rate} tā IR i tūmanako ai. Whakatikaina.</translation>
    </message>
    <message>
      <source>An employer KiwiSaver contribution was not what IR expected. Check it.</source>
      <translation>Kāore tētahi takoha KiwiSaver a te kaituku mahi i rite ki tā IR i tūmanako ai. Tirohia.</translation>
    </message>
    <message>
      <source>Because of this employee's age, employer KiwiSaver contributions are voluntary from {day}.</source>
      <translation>Nā te pakeke o tēnei kaimahi, he tūao ngā takoha KiwiSaver a te kaituku mahi mai i {day}.</translation>
    </message>
    <message>
      <source>Because of this employee's age, employer KiwiSaver contributions are voluntary.</source>
      <translation>Nā te pakeke o tēnei kaimahi, he tūao ngā takoha KiwiSaver a te kaituku mahi.</translation>
    </message>
    <message>
      <source>Employer KiwiSaver contributions are voluntary from {day}.</source>
      <translation>He tūao ngā takoha KiwiSaver a te kaituku mahi mai i {day}.</translation>
    </message>
    <message>
      <source>Employer KiwiSaver contributions are voluntary.</source>
      <translation>He tūao ngā takoha KiwiSaver a te kaituku mahi.</translation>
    </message>
    <message>
      <source>Change this employee's tax code from {current_code} to {code} from {day}.</source>
      <translation>Hurihia te waehere tāke o tēnei kaimahi i te {current_code} ki te {code} mai i {day}.</translation>
    </message>
    <message>
      <source>Change this employee's tax code to {code} from {day}.</source>
      <translation>Hurihia te waehere tāke o tēnei kaimahi ki te {code} mai i {day}.</translation>
    </message>
    <message>
      <source>Change this employee's tax code.</source>
      <translation>Hurihia te waehere tāke o tēnei kaimahi.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate of {rate} from {day} until {stop}.</source>
      <translation>Tangohia te tāke ki te pāpātanga whakahāngai o te {rate} mai i {day} tae noa ki {stop}.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate of {rate} from {day}.</source>
      <translation>Tangohia te tāke ki te pāpātanga whakahāngai o te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Deduct tax at a tailored rate.</source>
      <translation>Tangohia te tāke ki te pāpātanga whakahāngai.</translation>
    </message>
    <message>
      <source>Deduct tax at the no-notification rate of {rate} from {day}.</source>
      <translation>Tangohia te tāke ki te pāpātanga whakamōhio-kore o te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Deduct tax at the no-notification rate.</source>
      <translation>Tangohia te tāke ki te pāpātanga whakamōhio-kore.</translation>
    </message>
    <message>
      <source>Stop student loan deductions from {day} until {stop}.</source>
      <translation>Whakamutua ngā tangohanga pūtea tārewa ākonga mai i {day} tae noa ki {stop}.</translation>
    </message>
    <message>
      <source>Stop student loan deductions from {day}.</source>
      <translation>Whakamutua ngā tangohanga pūtea tārewa ākonga mai i {day}.</translation>
    </message>
    <message>
      <source>Stop student loan deductions.</source>
      <translation>Whakamutua ngā tangohanga pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate of {rate} from {day} until {stop}.</source>
      <translation>Tangohia te pūtea tārewa ākonga ki te pāpātanga motuhake o te {rate} mai i {day} tae noa ki {stop}.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate of {rate} from {day}.</source>
      <translation>Tangohia te pūtea tārewa ākonga ki te pāpātanga motuhake o te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Deduct student loan at a special rate.</source>
      <translation>Tangohia te pūtea tārewa ākonga ki te pāpātanga motuhake.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is ending. Use the standard rate from {day}.</source>
      <translation>Kei te mutu te pāpātanga iti iho o te pūtea tārewa ākonga. Whakamahia te pāpātanga paerewa mai i {day}.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is ending. Use the standard rate.</source>
      <translation>Kei te mutu te pāpātanga iti iho o te pūtea tārewa ākonga. Whakamahia te pāpātanga paerewa.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is cancelled. Use the standard rate from {day}.</source>
      <translation>Kua whakakorea te pāpātanga iti iho o te pūtea tārewa ākonga. Whakamahia te pāpātanga paerewa mai i {day}.</translation>
    </message>
    <message>
      <source>The reduced student loan rate is cancelled. Use the standard rate.</source>
      <translation>Kua whakakorea te pāpātanga iti iho o te pūtea tārewa ākonga. Whakamahia te pāpātanga paerewa.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions at {rate} from {day}, until {amount} is paid.</source>
      <translation>Tīmataria ngā tangohanga tāpiri here mō te pūtea tārewa ākonga ki te {rate} mai i {day}, kia ea rā anō te {amount}.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions at {rate} from {day}.</source>
      <translation>Tīmataria ngā tangohanga tāpiri here mō te pūtea tārewa ākonga ki te {rate} mai i {day}.</translation>
    </message>
    <message>
      <source>Start compulsory extra student loan deductions.</source>
      <translation>Tīmataria ngā tangohanga tāpiri here mō te pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>Change compulsory extra student loan deductions to {rate} from {day}, until {amount} is paid.</source>
      <translation>Hurihia ngā tangohanga tāpiri here mō te pūtea tārewa ākonga ki te {rate} mai i {day}, kia ea rā anō te {amount}.</translation>
    </message>
    <message>
      <source>The amount to collect by compulsory extra student loan deductions is now {amount}.</source>
      <translation>Ko te {amount} ināianei te moni hei kohi mā ngā tangohanga tāpiri here mō te pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>Change the compulsory extra student loan deductions.</source>
      <translation>Hurihia ngā tangohanga tāpiri here mō te pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>Stop compulsory extra student loan deductions from {day}.</source>
      <translation>Whakamutua ngā tangohanga tāpiri here mō te pūtea tārewa ākonga mai i {day}.</translation>
    </message>
    <message>
      <source>Stop compulsory extra student loan deductions.</source>
      <translation>Whakamutua ngā tangohanga tāpiri here mō te pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>IR has found wrong student loan deductions. Check this employee's tax code and pay.</source>
      <translation>Kua kitea e IR he tangohanga pūtea tārewa ākonga e hē ana. Tirohia te waehere tāke me te utu o tēnei kaimahi.</translation>
    </message>
    <message>
      <source>Applied</source>
      <translation>Kua whakamahia</translation>
    </message>
  </context>
  <context>
    <name>domain.staff.told_to_ir</name>
    <message>
      <source>Change of details</source>
      <translation>Panonitanga taipitopito</translation>
    </message>
    <message>
      <source>KiwiSaver enrolment</source>
      <translation>Whakaurunga KiwiSaver</translation>
    </message>
    <message>
      <source>KiwiSaver opt-out</source>
      <translation>Kōwhiringa puta KiwiSaver</translation>
    </message>
    <message>
      <source>Record made by mistake</source>
      <translation>Tuhinga i hangaia pōhēhētia</translation>
    </message>
    <message>
      <source>Employee details for myIR</source>
      <translation>Ngā taipitopito kaimahi mō myIR</translation>
    </message>
    <message>
      <source>Up to date</source>
      <translation>Kei te hou</translation>
    </message>
    <message>
      <source>Changes waiting</source>
      <translation>He panonitanga e tatari ana</translation>
    </message>
    <message>
      <source>Saved for myIR</source>
      <translation>Kua tiakina mō myIR</translation>
    </message>
    <message>
      <source>Nothing to send</source>
      <translation>Kāore he mea hei tuku</translation>
    </message>
    <message>
      <source>Tell IR?</source>
      <translation>Me kī ki a IR?</translation>
    </message>
    <message>
      <source>Withdrawn</source>
      <translation>Kua unuhia</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.discrepancies</name>
    <message>
      <source>Filed twice</source>
      <translation>E rua ngā tukunga</translation>
    </message>
    <message>
      <source>Differs at IR</source>
      <translation>He rerekē i a IR</translation>
    </message>
    <message>
      <source>Reverse one.</source>
      <translation>Hurihia whakamuri tētahi.</translation>
    </message>
    <message>
      <source>Take IR's copy, or amend it.</source>
      <translation>Tīkina te tārua a IR, whakatikaina rānei.</translation>
    </message>
    <message>
      <source>Look in myIR, then file it again.</source>
      <translation>Tirohia a myIR, kātahi ka tuku anō.</translation>
    </message>
    <message>
      <source>Take IR's copy.</source>
      <translation>Tīkina te tārua a IR.</translation>
    </message>
    <message>
      <source>IR holds this twice, under keys {earlier} and {later}.</source>
      <translation>E rua ngā tārua o tēnei kei a IR, i raro i ngā kī {earlier} me {later}.</translation>
    </message>
    <message>
      <source>IR's figures are not the ones recorded here.</source>
      <translation>He rerekē ngā tau a IR i ērā kua tuhia ki konei.</translation>
    </message>
    <message>
      <source>It is recorded here as filed, but IR does not have it.</source>
      <translation>Kua tuhia ki konei kua tukuna, engari kāore i a IR.</translation>
    </message>
    <message>
      <source>IR has a return for this date that is not in your records.</source>
      <translation>He puka kei a IR mō tēnei rā kāore i ō mauhanga.</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.forms</name>
    <message>
      <source>{form} {date}</source>
      <translation>{form} {date}</translation>
    </message>
    <message>
      <source>Unnamed line</source>
      <translation>Rārangi ingoa-kore</translation>
    </message>
    <message>
      <source>file row {row}</source>
      <translation>haupae kōnae {row}</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.queries</name>
    <message>
      <source>{query} You answered that it is right.</source>
      <translation>{query} I whakautu koe e tika ana.</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.returns</name>
    <message>
      <source>Wrong amount</source>
      <translation>I hē te moni</translation>
    </message>
    <message>
      <source>Calculation error</source>
      <translation>Hapa tātai</translation>
    </message>
    <message>
      <source>Digits swapped</source>
      <translation>I whakawhitia ngā mati</translation>
    </message>
    <message>
      <source>Something else</source>
      <translation>He take kē</translation>
    </message>
    <message>
      <source>What changed</source>
      <translation>He aha i rerekē</translation>
    </message>
    <message>
      <source>{amount} refund</source>
      <translation>{amount} hei whakahoki</translation>
    </message>
  </context>
  <context>
    <name>domain.submission.statuses</name>
    <message>
      <source>Received</source>
      <translation>Kua tae</translation>
    </message>
    <message>
      <source>Processing</source>
      <translation>E tukatukahia ana</translation>
    </message>
    <message>
      <source>Processed</source>
      <translation>Kua tukatukahia</translation>
    </message>
    <message>
      <source>Received late</source>
      <translation>I tae tōmuri</translation>
    </message>
    <message>
      <source>Processing, late</source>
      <translation>E tukatukahia ana, tōmuri</translation>
    </message>
    <message>
      <source>Processed, late</source>
      <translation>Kua tukatukahia, tōmuri</translation>
    </message>
    <message>
      <source>Under review</source>
      <translation>E arotakengia ana</translation>
    </message>
    <message>
      <source>Default assessment</source>
      <translation>Aromatawai taunoa</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Whiu</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>E tāria ana</translation>
    </message>
    <message>
      <source>Optional</source>
      <translation>Kōwhiringa</translation>
    </message>
    <message>
      <source>Overdue</source>
      <translation>Tōmuri</translation>
    </message>
    <message>
      <source>Held by IR</source>
      <translation>E puritia ana e IR</translation>
    </message>
    <message>
      <source>Reversed by IR</source>
      <translation>Kua hurihia whakamuri e IR</translation>
    </message>
    <message>
      <source>Moved by IR</source>
      <translation>Kua nekehia e IR</translation>
    </message>
    <message>
      <source>Filed earlier</source>
      <translation>I tukuna i mua</translation>
    </message>
    <message>
      <source>Your earlier system filed this. It is never sent from here.</source>
      <translation>Nā tō pūnaha o mua tēnei i tuku. E kore rawa e tukuna i konei.</translation>
    </message>
    <message>
      <source>IR has this return. Its status has not been fetched yet.</source>
      <translation>Kei a IR tēnei puka. Kāore anō tōna tūnga kia tīkina.</translation>
    </message>
    <message>
      <source>IR's status: {status}
Checked {when}</source>
      <translation>Te tūnga ki a IR: {status}
I tirohia {when}</translation>
    </message>
    <message>
      <source>IR and your records disagree. Today has the remedy.</source>
      <translation>Kāore e ōrite ana tā IR me ō mauhanga. Kei Tēnei rā te rongoā.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has this, so it is locked.</source>
      <translation>Kāore anō a IR kia kī mēnā kei a ia tēnei, nō reira kua rakaina.</translation>
    </message>
    <message>
      <source>To enter in myIR</source>
      <translation>Hei tāuru ki myIR</translation>
    </message>
    <message>
      <source>To upload in myIR</source>
      <translation>Hei tukuake ki myIR</translation>
    </message>
    <message>
      <source>It will be filed as soon as you are signed in and IR is ready.</source>
      <translation>Ka tukuna ina takiuru koe, ā, kua rite a IR.</translation>
    </message>
    <message>
      <source>Correction refused</source>
      <translation>Kua whakakāhoretia te whakatikanga</translation>
    </message>
    <message>
      <source>Not received</source>
      <translation>Kāore i tae</translation>
    </message>
    <message>
      <source>Mend the errors, then file it.</source>
      <translation>Whakatikaina ngā hapa, kātahi ka tuku.</translation>
    </message>
    <message>
      <source>Mend each one, or answer it in the review.</source>
      <translation>Whakatikaina ia mea, whakautua rānei i te arotakenga.</translation>
    </message>
    <message>
      <source>Draft</source>
      <translation>Hukihuki</translation>
    </message>
    <message>
      <source>Not filed yet.</source>
      <translation>Kāore anō kia tukuna.</translation>
    </message>
    <message>
      <source>Correction not sent</source>
      <translation>Whakatikanga kāore i tukuna</translation>
    </message>
  </context>
  <context>
    <name>domain.values.contact</name>
    <message>
      <source>“{text}” is not a country we know. Try its three-letter code, like AUS.</source>
      <translation>Ehara a “{text}” i te whenua e mōhiotia ana e mātou. Whakamātauria tōna waehere pū-toru, pērā i te AUS.</translation>
    </message>
    <message>
      <source>“{text}” is not a whole phone number. Write it like 021 123 4567, 04 123 4567 or +61 2 1234 5678.</source>
      <translation>Ehara a “{text}” i te tau waea katoa. Tuhia kia pērā i te 021 123 4567, te 04 123 4567, te +61 2 1234 5678 rānei.</translation>
    </message>
    <message>
      <source>Shorten the extension to 9 digits.</source>
      <translation>Whakapotoa te tau peka kia 9 ngā mati.</translation>
    </message>
    <message>
      <source>“{text}” is not a bank account. Write it like 01-0902-0068389-00.</source>
      <translation>Ehara a “{text}” i te pūkete pēke. Tuhia kia pērā i te 01-0902-0068389-00.</translation>
    </message>
    <message>
      <source>This account number fails the bank's check. Look for a mistyped digit.</source>
      <translation>Kāore tēnei tau pūkete e puta i te whakamātautau a te pēke. Kimihia he mati i hē te pato.</translation>
    </message>
    <message>
      <source>No bank's accounts start with {digits}. Check the number.</source>
      <translation>Kāore he pēke e tīmata ana ōna pūkete ki te {digits}. Tirohia te tau.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.countries</name>
    <message>
      <source>“{text}” is not a country IR knows. Enter its two letters, like AU, or XX if it is unknown.</source>
      <translation>Ehara a “{text}” i te whenua e mōhiotia ana e IR. Tāurua ōna pū e rua, pērā i te AU, ko XX rānei ki te kore e mōhiotia.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Kāore e mōhiotia</translation>
    </message>
  </context>
  <context>
    <name>domain.values.dates</name>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>Hān Pēp Māe Āpe Mei Hun Hūr Āku Hep Oke Noe Tīh</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write the day first, like 18/12/2026.</source>
      <translation>Ehara a “{text}” i te rā. Tuhia te rā i te tuatahi, pērā i te 18/12/2026.</translation>
    </message>
    <message>
      <source>Mon Tue Wed Thu Fri Sat Sun</source>
      <translation>Man Tūr Wen Tāi Par Hāt Rāt</translation>
    </message>
  </context>
  <context>
    <name>domain.values.field_kinds</name>
    <message>
      <source>Shorten this from {length} characters to {most}.</source>
      <translation>Whakapotoa tēnei mai i te {length} pūāhua ki te {most}.</translation>
    </message>
    <message>
      <source>This needs at least {least} characters.</source>
      <translation>Kia kaua e iti iho i te {least} ngā pūāhua o tēnei.</translation>
    </message>
    <message>
      <source>This holds a hidden control character. Type it again.</source>
      <translation>He pūāhua whakahaere huna kei tēnei. Patohia anō.</translation>
    </message>
    <message>
      <source>This is too large. The most IR takes is {most}.</source>
      <translation>He nui rawa tēnei. Ko {most} te mōrahi ka whakaaetia e IR.</translation>
    </message>
    <message>
      <source>“{text}” is not clear. Enter Yes or No.</source>
      <translation>Kāore i te mārama a “{text}”. Tāurua te Āe, te Kāo rānei.</translation>
    </message>
    <message>
      <source>“{text}” is not one IR accepts. Choose from: {choices}.</source>
      <translation>Ehara a “{text}” i tētahi e whakaaetia ana e IR. Kōwhiria mai i ēnei: {choices}.</translation>
    </message>
    <message>
      <source>{number} is not a valid IRD number: it fails the check digit test. Look for a mistyped digit.</source>
      <translation>Ehara a {number} i te tau IRD whaimana: kāore e puta i te whakamātautau mati arowhai. Kimihia he mati i hē te pato.</translation>
    </message>
    <message>
      <source>Write the email address like name@example.co.nz.</source>
      <translation>Tuhia te wāhitau īmēra kia pērā i te name@example.co.nz.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.ird</name>
    <message>
      <source>“{text}” is not an IRD number. It should have 8 or 9 digits.</source>
      <translation>Ehara a “{text}” i te tau IRD. Me 8, me 9 rānei ngā mati.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.money</name>
    <message>
      <source>“{text}” is not a number. Write it like 1,234.50.</source>
      <translation>Ehara a “{text}” i te tau. Tuhia kia pērā i te 1,234.50.</translation>
    </message>
    <message>
      <source>“{text}” has more than {places} decimal places. Round it first.</source>
      <translation>Neke atu i te {places} ngā mati ā-ira o “{text}”. Whakaawhiwhia i te tuatahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.records</name>
    <message>
      <source>This is a list. Open it to change it.</source>
      <translation>He rārangi tēnei. Huakina hei huri.</translation>
    </message>
    <message>
      <source>{n} entry</source>
      <translation>{n} tāurunga</translation>
    </message>
    <message>
      <source>{n} entries</source>
      <translation>{n} tāurunga</translation>
    </message>
    <message>
      <source>IR takes at most {most} entries here. Remove some.</source>
      <translation>Ko te {most} te mōrahi o ngā tāurunga ka whakaaetia e IR i konei. Tangohia ētahi.</translation>
    </message>
  </context>
  <context>
    <name>domain.values.sums</name>
    <message>
      <source>“{text}” comes to {exact}, and nothing is rounded for you. Write it as a decimal, like {near}.</source>
      <translation>Ko te {exact} te hua o “{text}”, ā, kāore he mea e whakaawhiwhia māu. Tuhia hei tau ā-ira, pērā i te {near}.</translation>
    </message>
    <message>
      <source>A sum can be at most {most} characters long.</source>
      <translation>Kia kaua te tātaitanga e roa ake i ngā pūāhua {most}.</translation>
    </message>
    <message>
      <source>“{text}” divides by zero.</source>
      <translation>E whakawehe ana a “{text}” ki te kore.</translation>
    </message>
    <message>
      <source>“{text}” is not a sum. Use numbers, + - * / and brackets, like =294*1.08.</source>
      <translation>Ehara a “{text}” i te tātaitanga. Whakamahia ngā tau, + - * / me ngā taiapa, pērā i te =294*1.08.</translation>
    </message>
    <message>
      <source>“{text}” is not hours and minutes. Write it like 31:30, or 31.5.</source>
      <translation>Ehara a “{text}” i te hāora me te meneti. Tuhia kia pērā i te 31:30, te 31.5 rānei.</translation>
    </message>
  </context>
  <context>
    <name>files.bank_files</name>
    <message>
      <source>{name}: a file for {bank} cannot hold the suffix of {account}. Check the account number.</source>
      <translation>{name}: e kore te pīmuri o {account} e uru ki te kōnae mō {bank}. Tirohia te tau pūkete.</translation>
    </message>
    <message>
      <source>One file for {bank} cannot hold {count} payments that come to {total}.</source>
      <translation>E kore e uru ki te kōnae kotahi mō {bank} ngā utunga {count} e eke ana ki te {total}.</translation>
    </message>
    <message>
      <source>{day} is more than {days} days away. Check the payday, or save the file nearer the time.</source>
      <translation>Neke atu i te {days} rā te tawhiti o te {day}. Tirohia te rā utu, tiakina rānei te kōnae kia tata ake te wā.</translation>
    </message>
  </context>
  <context>
    <name>files.delimited</name>
    <message>
      <source>The file does not say how its accented letters are encoded. Check the spelling in row {row}, or save the file as “CSV UTF-8”.</source>
      <translation>Kāore te kōnae e kī he pēhea te whakawaehere o ōna pū whai tohu. Tirohia te takikupu i te haupae {row}, tiakina rānei te kōnae hei “CSV UTF-8”.</translation>
    </message>
    <message>
      <source>It is not a CSV, Excel or OpenDocument file. Open it and save it as one of those.</source>
      <translation>Ehara i te kōnae CSV, Excel, OpenDocument rānei. Huakina, ka tiaki ai hei tētahi o ērā.</translation>
    </message>
    <message>
      <source>Row {row} has a quotation mark that is never closed. Remove it.</source>
      <translation>He tohu kōrero kei te haupae {row} kāore i katia. Tangohia.</translation>
    </message>
  </context>
  <context>
    <name>files.employee_parts</name>
    <message>
      <source>Second tax code</source>
      <translation>Waehere tāke tuarua</translation>
    </message>
    <message>
      <source>Third tax code</source>
      <translation>Waehere tāke tuatoru</translation>
    </message>
    <message>
      <source>KiwiSaver eligibility</source>
      <translation>Māraurau ki KiwiSaver</translation>
    </message>
    <message>
      <source>Enrolled in KiwiSaver automatically</source>
      <translation>I whakaurua aunoatia ki KiwiSaver</translation>
    </message>
    <message>
      <source>Mobile's country</source>
      <translation>Whenua o te waea pūkoro</translation>
    </message>
    <message>
      <source>Mobile's extension</source>
      <translation>Peka o te waea pūkoro</translation>
    </message>
    <message>
      <source>Daytime phone's country</source>
      <translation>Whenua o te waea awatea</translation>
    </message>
    <message>
      <source>Daytime phone's extension</source>
      <translation>Peka o te waea awatea</translation>
    </message>
    <message>
      <source>Second line of address</source>
      <translation>Rārangi tuarua o te wāhitau</translation>
    </message>
    <message>
      <source>Unit type</source>
      <translation>Momo wāhanga whare</translation>
    </message>
    <message>
      <source>Floor type</source>
      <translation>Momo papa</translation>
    </message>
    <message>
      <source>Floor number</source>
      <translation>Tau papa</translation>
    </message>
    <message>
      <source>Bank account: bank</source>
      <translation>Pūkete pēke: pēke</translation>
    </message>
    <message>
      <source>Bank account: branch</source>
      <translation>Pūkete pēke: peka</translation>
    </message>
    <message>
      <source>Bank account: account</source>
      <translation>Pūkete pēke: pūkete</translation>
    </message>
    <message>
      <source>Bank account: suffix</source>
      <translation>Pūkete pēke: pīmuri</translation>
    </message>
  </context>
  <context>
    <name>files.handover</name>
    <message>
      <source>{path} is not a hand-over file, or was damaged on the way. Nothing was changed. Ask for it to be made again on the other computer.</source>
      <translation>Ehara a {path} i te kōnae tuku atu, i pakaru rānei i te ara. Kāore he mea i hurihia. Tonoa kia hangaia anō i tērā atu rorohiko.</translation>
    </message>
    <message>
      <source>{path} holds more than the {size} GB limit.</source>
      <translation>He nui ake ngā mea kei {path} i te tepe o te {size} GB.</translation>
    </message>
  </context>
  <context>
    <name>files.headings</name>
    <message>
      <source>Column {letter}</source>
      <translation>Tīwae {letter}</translation>
    </message>
  </context>
  <context>
    <name>files.hed2</name>
    <message>
      <source>Row {row} starts with “{text}”. Expected DED, or TED after a DED.</source>
      <translation>Ka tīmata te haupae {row} ki “{text}”. Ko te tikanga ko DED, ko TED rānei i muri i tētahi DED.</translation>
    </message>
    <message>
      <source>It has no HED2 header, which names the employer. Export it again.</source>
      <translation>Kāore ōna pane HED2, te mea e whakaingoa ana i te kaituku mahi. Kaweakehia anō.</translation>
    </message>
    <message>
      <source>No TED line follows this record, so it gives no tax code.</source>
      <translation>Kāore he rārangi TED e whai ana i tēnei tuhinga, nō reira kāore ōna waehere tāke.</translation>
    </message>
    <message>
      <source>myIR needs this. Fill it in.</source>
      <translation>E hiahiatia ana tēnei e myIR. Whakakīia.</translation>
    </message>
    <message>
      <source>myIR takes at most {most} characters. Shorten it.</source>
      <translation>Ko te {most} te mōrahi o ngā pūāhua ka whakaaetia e myIR. Whakapotoa.</translation>
    </message>
    <message>
      <source>myIR needs an address when there is no email or phone.</source>
      <translation>E hiahia ana a myIR ki te wāhitau ina kore he īmēra, he waea rānei.</translation>
    </message>
    <message>
      <source>myIR takes only a state's code, like NSW. Enter that, or clear this.</source>
      <translation>Ko te waehere anake o te rohe ka whakaaetia e myIR, pērā i te NSW. Tāurua tērā, ūkuia rānei tēnei.</translation>
    </message>
    <message>
      <source>myIR's file needs this to be after the start date. End a one-day job in myIR.</source>
      <translation>I te kōnae a myIR, me noho tēnei ki muri i te rā tīmata. Whakamutua te mahi rā kotahi i myIR.</translation>
    </message>
    <message>
      <source>myIR takes NSW only by itself. Keep one code.</source>
      <translation>Ka whakaae a myIR ki te NSW mēnā ko ia anake. Puritia kia kotahi te waehere.</translation>
    </message>
    <message>
      <source>myIR needs a number that belongs to a country. Correct this or clear it.</source>
      <translation>Me whai a myIR i te tau nō tētahi whenua. Whakatikaina tēnei, ūkuia rānei.</translation>
    </message>
    <message>
      <source>myIR takes no opt-out together with “{choice}”. Correct one of them.</source>
      <translation>Kāore a myIR e whakaae ki te kōwhiringa puta i te taha o “{choice}”. Whakatikaina tētahi.</translation>
    </message>
  </context>
  <context>
    <name>files.hei2</name>
    <message>
      <source>It is in the layout that IR has retired. Export it again as HEI2.</source>
      <translation>Kei te whakatakotoranga kua whakamutua e IR. Kaweakehia anō hei HEI2.</translation>
    </message>
    <message>
      <source>It reports investment income, not a payday. Import it under Other returns.</source>
      <translation>Mō te moni whiwhi haumi tēnei, ehara mō te rā utu. Kawea mai ki Puka kē atu.</translation>
    </message>
    <message>
      <source>It is an amendment file (EIA2). To correct a filed payday, open it and choose Amend.</source>
      <translation>He kōnae whakatikanga tēnei (EIA2). Hei whakatika i te rā utu kua tukuna, huakina, ka kōwhiri i te Whakatika.</translation>
    </message>
    <message>
      <source>It lists employees (HED2), not a payday. Import it under Employees.</source>
      <translation>He rārangi kaimahi tēnei (HED2), ehara i te rā utu. Kawea mai ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Row {row} starts with “{text}”, but each row of a payday file starts with HEI2 or DEI. Mend or remove that row.</source>
      <translation>Ka tīmata te haupae {row} ki “{text}”, engari ka tīmata ia haupae o te kōnae rā utu ki HEI2, ki DEI rānei. Whakatikaina, tangohia rānei taua haupae.</translation>
    </message>
    <message>
      <source>Row {row} is a pay line with no HEI2 header above it. Export it again.</source>
      <translation>He rārangi utu te haupae {row}, engari kāore he pane HEI2 i runga ake. Kaweakehia anō.</translation>
    </message>
    <message>
      <source>The file is in IR's own layout (HEI2), with a line for each pay.</source>
      <translation>Kei te takotoranga ake a IR (HEI2) te kōnae, he rārangi mō ia utu.</translation>
    </message>
    <message>
      <source>The file's header counts {counted} lines, but it has only {n}, so it seems to be cut short. Discard this, and import the whole file.</source>
      <translation>E ai ki te pane o te kōnae, {counted} ngā rārangi, engari {n} noa iho kei roto, nō reira te āhua nei kua poroa. Whakarērea tēnei, ka kawemai i te kōnae katoa.</translation>
    </message>
    <message>
      <source>Number of lines</source>
      <translation>Te maha o ngā rārangi</translation>
    </message>
    <message>
      <source>Total deducted</source>
      <translation>Tapeke i tangohia</translation>
    </message>
  </context>
  <context>
    <name>files.investment</name>
    <message>
      <source>Row {row} has no header record above it. Export it again.</source>
      <translation>Kāore he tuhinga pane i runga ake i te haupae {row}. Kaweakehia anō.</translation>
    </message>
    <message>
      <source>Row {row} starts with “{text}”, but the rows under this header start with {account} or {holder}. Mend or remove that row.</source>
      <translation>Ka tīmata te haupae {row} ki “{text}”, engari ka tīmata ngā haupae i raro i tēnei pane ki {account}, ki {holder} rānei. Whakatikaina, tangohia rānei taua haupae.</translation>
    </message>
    <message>
      <source>Row {row} is a joint holder with no account above it.</source>
      <translation>He kaipupuri tahi te haupae {row}, engari kāore he pūkete i runga ake.</translation>
    </message>
    <message>
      <source>This row gives {stated} as the number of holders, but the file lists {listed}.</source>
      <translation>E ai ki tēnei haupae, {stated} te maha o ngā kaipupuri, engari {listed} kei te kōnae.</translation>
    </message>
    <message>
      <source>Row {row}: {why}</source>
      <translation>Haupae {row}: {why}</translation>
    </message>
    <message>
      <source>Row {row} has “{text}” where it should have O (original), A (append) or R (replace).</source>
      <translation>Ko “{text}” kei te haupae {row}, i te wāhi e tika ana mō te O (taketake), te A (tāpiri), te R (whakakapi) rānei.</translation>
    </message>
  </context>
  <context>
    <name>files.investment_accounts</name>
    <message>
      <source>These are numbered like the holders of one account, and have the same income: {accounts}. Each is counted in full. If they are one joint account, give its rows one number and import again.</source>
      <translation>He rite ngā tau o ēnei ki ō ngā kaipupuri o te pūkete kotahi, he ōrite hoki te moni whiwhi: {accounts}. Ka tatauria katoatia ia mea. Mēnā he pūkete ngātahi kotahi, hoatu kia kotahi te tau ki ōna haupae, ka kawemai anō.</translation>
    </message>
    <message>
      <source>{n} joint account has the same amount beside each holder, so it is counted once: {accounts}.</source>
      <translation>{n} te pūkete ngātahi he ōrite te moni i te taha o ia kaipupuri, nō reira kotahi te tatauranga: {accounts}.</translation>
    </message>
    <message>
      <source>{n} joint accounts have the same amount beside each holder, so each is counted once: {accounts}.</source>
      <translation>{n} ngā pūkete ngātahi he ōrite te moni i te taha o ia kaipupuri, nō reira kotahi te tatauranga o ia pūkete: {accounts}.</translation>
    </message>
    <message>
      <source>If a row is only that holder's share, change the line to the account's total.</source>
      <translation>Mēnā ko te wāhanga anake o taua kaipupuri kei te haupae, hurihia te rārangi ki te tapeke o te pūkete.</translation>
    </message>
  </context>
  <context>
    <name>files.investment_export</name>
    <message>
      <source>myIR needs to know who to contact. Add a contact name and phone to the employer's details.</source>
      <translation>Me mōhio a myIR me whakapā ki a wai. Tāpiria he ingoa me te waea whakapā ki ngā taipitopito o te kaituku mahi.</translation>
    </message>
    <message>
      <source>myIR takes only digits in a phone number. Change “{text}”.</source>
      <translation>Ko ngā mati anake ka whakaaetia e myIR i te tau waea. Hurihia “{text}”.</translation>
    </message>
    <message>
      <source>myIR's file cannot hold {value} as {field}.</source>
      <translation>E kore e uru a {value} hei {field} ki te kōnae a myIR.</translation>
    </message>
  </context>
  <context>
    <name>files.investment_sheets</name>
    <message>
      <source>Address line 2</source>
      <translation>Rārangi wāhitau 2</translation>
    </message>
    <message>
      <source>Postcode</source>
      <translation>Waehere poutāpeta</translation>
    </message>
    <message>
      <source>Joint holder</source>
      <translation>Kaipupuri ngātahi</translation>
    </message>
    <message>
      <source>Joint holder IRD number</source>
      <translation>Tau IRD o te kaipupuri ngātahi</translation>
    </message>
    <message>
      <source>Amount before credits</source>
      <translation>Moni i mua i ngā whiwhinga</translation>
    </message>
    <message>
      <source>No column was found for: {fields}. Give each that heading.</source>
      <translation>Kāore i kitea he tīwae mō: {fields}. Hoatu taua pane ki ia tīwae.</translation>
    </message>
    <message>
      <source>“{heading}” is left out, and no column is read as “{field}”. If it is that, delete this draft and import it again with that heading.</source>
      <translation>Kua waiho a “{heading}” ki waho, ā, kāore he tīwae e pānuitia ana hei “{field}”. Mēnā koia tērā, mukua tēnei hukihuki ka kawemai anō me taua pane.</translation>
    </message>
    <message>
      <source>This row was paid on {date}, outside the return's month. Check that it belongs here.</source>
      <translation>I utua tēnei haupae i te {date}, i waho o te marama o te puka. Tirohia mēnā nō konei.</translation>
    </message>
    <message>
      <source>“{heading}” may be before or after credits, and the tax does not show which. It is taken to include them. If it does not, delete this draft and import it with that column as “{other}”.</source>
      <translation>Nō mua pea, nō muri rānei a “{heading}” i ngā whiwhinga, ā, kāore te tāke e tohu ko tēhea. Ka kīia kei roto ērā. Ki te kore, mukua tēnei hukihuki ka kawemai me taua tīwae hei “{other}”.</translation>
    </message>
    <message>
      <source>The tax shows that “{heading}” is the cash paid. The gross adds the credits and the tax.</source>
      <translation>E tohu ana te tāke ko “{heading}” te moni i utua. Ka tāpiria ngā whiwhinga me te tāke hei utu peke.</translation>
    </message>
    <message>
      <source>The tax shows that “{heading}” is before credits. The gross adds them.</source>
      <translation>E tohu ana te tāke nō mua a “{heading}” i ngā whiwhinga. Ka tāpiria ērā hei utu peke.</translation>
    </message>
  </context>
  <context>
    <name>files.limits</name>
    <message>
      <source>It is larger than the limit of {most} MB. Split it.</source>
      <translation>He nui ake i te tepe o te {most} MB. Wāhia.</translation>
    </message>
    <message>
      <source>It has a row longer than the limit of 1 MB, so it is not a table.</source>
      <translation>He haupae tōna e roa ake ana i te tepe o te 1 MB, nō reira ehara i te tūtohi.</translation>
    </message>
    <message>
      <source>It holds more than the limit of {most:,} files. Split it.</source>
      <translation>He maha ake ōna kōnae i te tepe o te {most:,}. Wāhia.</translation>
    </message>
    <message>
      <source>Unpacked, it is larger than the limit of {most} MB. Split it.</source>
      <translation>Ina wetekina, he nui ake i te tepe o te {most} MB. Wāhia.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most:,} rows. Split it, or delete stray cells below the rest.</source>
      <translation>Kua hipa te tepe o ngā haupae {most:,}. Wāhia, mukua rānei ngā pūtau marara i raro i ērā atu.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most} columns. Delete the ones not needed.</source>
      <translation>Kua hipa te tepe o ngā tīwae {most}. Mukua ngā mea kāore e hiahiatia.</translation>
    </message>
    <message>
      <source>It goes past the limit of {most:,} cells. Split it.</source>
      <translation>Kua hipa te tepe o ngā pūtau {most:,}. Wāhia.</translation>
    </message>
    <message>
      <source>A sheet reaches row {rows:,} and column {columns} but is nearly empty, which is past the limit. Copy the cells in use to a new workbook.</source>
      <translation>Ka tae tētahi whārangi ki te haupae {rows:,} me te tīwae {columns}, engari he tata kau, ā, kua hipa te tepe. Tāruatia ngā pūtau e whakamahia ana ki tētahi pukamahi hou.</translation>
    </message>
  </context>
  <context>
    <name>files.myir</name>
    <message>
      <source>“{text}” is not whole cents. This file should have 123450 for $1,234.50.</source>
      <translation>Ehara te “{text}” i te hēneti tōpū. I tēnei kōnae, me tuhi te 123450 mō te $1,234.50.</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number. This file should have 3750 for {example}.</source>
      <translation>Ehara te “{text}” i te tau tōpū. I tēnei kōnae, me tuhi te 3750 mō te {example}.</translation>
    </message>
    <message>
      <source>The file may have been cut short. Export it again.</source>
      <translation>Tērā pea kua poroa te kōnae. Kaweakehia anō.</translation>
    </message>
    <message>
      <source>Look for a comma inside a name or an amount.</source>
      <translation>Kimihia he piko i roto i tētahi ingoa, moni rānei.</translation>
    </message>
    <message>
      <source>Row {row} has {count} values, but a {code} record has {width}. {advice}</source>
      <translation>E {count} ngā uara o te haupae {row}, engari e {width} ō te tuhinga {code}. {advice}</translation>
    </message>
    <message>
      <source>{title}: the file's header says {stated}, but its lines come to {actual}. The lines are used.</source>
      <translation>{title}: e ai ki te pane o te kōnae he {stated}, engari ko te tapeke o ōna rārangi he {actual}. Ko ngā rārangi ka whakamahia.</translation>
    </message>
  </context>
  <context>
    <name>files.myir_export</name>
    <message>
      <source>myIR needs to know who to contact. Add these to the employer's details: {fields}.</source>
      <translation>Me mōhio a myIR me whakapā ki a wai. Tāpiria ēnei ki ngā taipitopito o te kaituku mahi: {fields}.</translation>
    </message>
    <message>
      <source>myIR cannot take the phone number {phone}. Use a New Zealand one.</source>
      <translation>Kāore a myIR e whakaae ki te tau waea {phone}. Whakamahia he tau nō Aotearoa.</translation>
    </message>
  </context>
  <context>
    <name>files.myir_writer</name>
    <message>
      <source>myIR cannot take the email address {address}. Use one of at most {most} characters, with only letters, digits and @ - _ and single full stops.</source>
      <translation>Kāore a myIR e whakaae ki te wāhitau īmēra {address}. Whakamahia tētahi kāore e hipa i ngā pūāhua {most}, he pū, he mati, he @ - _ me ngā irakati takitahi anake.</translation>
    </message>
  </context>
  <context>
    <name>files.notation</name>
    <message>
      <source>“{text}” could be thousands or a decimal. Write it like 1234.50.</source>
      <translation>He mano pea te “{text}”, he tau ā-ira rānei. Tuhia pēnei: 1234.50.</translation>
    </message>
    <message>
      <source>Row {row} has the date “{text}”, so this file puts the month first and its other dates would be misread. Write its dates day first, like 18/12/2026 or 18 Dec 2026.</source>
      <translation>Ko te rā “{text}” kei te haupae {row}, nō reira kei mua te marama i tēnei kōnae, ā, ka hē te pānui i ērā atu rā. Tuhia ko te rā ki mua, pērā i te 18/12/2026, te 18 Dec 2026 rānei.</translation>
    </message>
  </context>
  <context>
    <name>files.opening_sheet</name>
    <message>
      <source>No balances were found in it. It needs a row of headings with Name or IRD number, and Gross.</source>
      <translation>Kāore he toenga i kitea i roto. Me whai haupae pane me te Ingoa, te Tau IRD rānei, me te Utu peke.</translation>
    </message>
    <message>
      <source>{name} is on row {row} as well. Check that it is right to add the two up.</source>
      <translation>Kei te haupae {row} hoki a {name}. Tirohia e tika ana kia tāpiria ngā mea e rua.</translation>
    </message>
    <message>
      <source>Other columns are headed as the year to date, but these are not: {columns}. Check that they are not for one pay.</source>
      <translation>Kua tapaina ētahi atu tīwae mō te tau ā mohoa, engari kaua ēnei: {columns}. Tirohia ehara mō te utu kotahi.</translation>
    </message>
    <message>
      <source>The column “{heading}” is left out, but may hold a balance. If so, choose its field.</source>
      <translation>Kua waiho te tīwae “{heading}” ki waho, engari he toenga pea kei roto. Mēnā āe, kōwhiria tōna āpure.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_headings</name>
    <message>
      <source>Withholding tax</source>
      <translation>Tāke pupuri</translation>
    </message>
    <message>
      <source>ACC levy, to add to PAYE</source>
      <translation>Utu whakawhara ACC, hei tāpiri ki te PAYE</translation>
    </message>
    <message>
      <source>Employer KiwiSaver before ESCT</source>
      <translation>KiwiSaver kaituku mahi i mua i te ESCT</translation>
    </message>
    <message>
      <source>Untaxed pay, to take off the gross</source>
      <translation>Utu tāke-kore, hei tango i te utu peke</translation>
    </message>
    <message>
      <source>Pay item</source>
      <translation>Tūemi utu</translation>
    </message>
    <message>
      <source>Pay item named by its heading</source>
      <translation>Tūemi utu e tapaina ana e tōna pane</translation>
    </message>
    <message>
      <source>Type of item</source>
      <translation>Momo tūemi</translation>
    </message>
    <message>
      <source>Amount of a deduction</source>
      <translation>Moni o tētahi tangohanga</translation>
    </message>
    <message>
      <source>Day worked</source>
      <translation>Rā i mahi ai</translation>
    </message>
    <message>
      <source>Employer's IRD number</source>
      <translation>Tau IRD o te kaituku mahi</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.doubts</name>
    <message>
      <source>This looks like a list of payments, but “{heading}” is taken as pay before tax. If it is net pay, import the payroll's report of gross pay instead.</source>
      <translation>Te āhua nei he rārangi utunga tēnei, engari ka kīia a “{heading}” he utu i mua i te tāke. Mēnā he utu more, kawea kētia mai te pūrongo utu peke a te pūnaha utu.</translation>
    </message>
    <message>
      <source>The column “{heading}” is left out. If IR needs it, import again and choose its field. If not, choose to leave it out and you will not be asked again.</source>
      <translation>Kua waiho te tīwae “{heading}” ki waho. Mēnā e hiahiatia ana e IR, kawemai anō ka kōwhiri i tōna āpure. Ki te kore, kōwhiria kia waiho ki waho, ā, e kore koe e pātaihia anō.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.figures</name>
    <message>
      <source>This seems to be their rate. IR needs the amount that was deducted.</source>
      <translation>Te āhua nei ko tōna pāpātanga tēnei. Ko te moni i tangohia tā IR e hiahia ana.</translation>
    </message>
    <message>
      <source>This is the whole rate, and the file has no ESCT, so it seems to be before ESCT. IR wants the ESCT, and what is left after it.</source>
      <translation>Ko te pāpātanga katoa tēnei, ā, kāore he ESCT i te kōnae, nō reira te āhua nei nō mua i te ESCT. E hiahia ana a IR ki te ESCT, me te toenga i muri mai.</translation>
    </message>
    <message>
      <source>This is more than any rate of tax on their gross. Check that its column is the PAYE.</source>
      <translation>He nui ake tēnei i ngā pāpātanga tāke katoa mō tana utu peke. Tirohia ko te PAYE tōna tīwae.</translation>
    </message>
    <message>
      <source>This seems to include their student loan or KiwiSaver. IR needs each in its own column.</source>
      <translation>Te āhua nei kei roto i tēnei tana pūtea tārewa ākonga, tana KiwiSaver rānei. Me noho ia mea ki tōna ake tīwae mā IR.</translation>
    </message>
    <message>
      <source>This and their student loan seem to be in each other's columns.</source>
      <translation>Te āhua nei kua whakawhitia ngā tīwae o tēnei me tana pūtea tārewa ākonga.</translation>
    </message>
    <message>
      <source>This seems to include the employer's contribution. IR needs each in its own column.</source>
      <translation>Te āhua nei kei roto i tēnei te takoha a te kaituku mahi. Me noho ia mea ki tōna ake tīwae mā IR.</translation>
    </message>
    <message>
      <source>Row {row} is counted as pay, but is just the tax on their other pay. Check it.</source>
      <translation>Ka tatauria te haupae {row} hei utu, engari ko te tāke noa iho o ērā atu o āna utu. Tirohia.</translation>
    </message>
    <message>
      <source>Their rows are each taxed as a whole pay. Check that all are for this payday.</source>
      <translation>Ka tākehia ia haupae ōna hei utu katoa. Tirohia mō tēnei rā utu te katoa.</translation>
    </message>
    <message>
      <source>“{heading}” seems to be before ESCT, but IR wants what is left after it. If so, import it as “{field}”.</source>
      <translation>Te āhua nei nō mua a “{heading}” i te ESCT, engari ko te toenga i muri mai tā IR e hiahia ana. Mēnā āe, kawemai hei “{field}”.</translation>
    </message>
    <message>
      <source>The ESCT shows that “{heading}” is before ESCT, so it is taken off for IR.</source>
      <translation>E tohu ana te ESCT nō mua a “{heading}” i te ESCT, nō reira ka tangohia tērā mā IR.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.gross</name>
    <message>
      <source>“{gross}” is taken as the gross, but “{heading}” differs and the PAYE does not settle it. IR wants taxable earnings, without GST, untaxed allowances or the employer's costs.</source>
      <translation>Ka kīia ko “{gross}” te utu peke, engari he rerekē a “{heading}”, ā, kāore e tau i te PAYE. Ko ngā moni whiwhi ka tākehia tā IR e hiahia ana, kaua te GST, ngā tahua tāke-kore, ngā whakapaunga rānei a te kaituku mahi.</translation>
    </message>
    <message>
      <source>“{gross}” may include “{heading}”, which is no part of IR's gross. If so, import that column as “{field}”.</source>
      <translation>Kei roto pea i “{gross}” a “{heading}”, ehara nei i te wāhanga o te utu peke a IR. Mēnā āe, kawea mai taua tīwae hei “{field}”.</translation>
    </message>
    <message>
      <source>“{gross}” is taken as the whole gross, and “{heading}” is left out. Check the gross.</source>
      <translation>Ka whakamahia a “{gross}” hei utu peke katoa, ā, kua whakarērea a “{heading}”. Tirohia te utu peke.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.item_columns</name>
    <message>
      <source>Its hours are not the total of its items' hours. Check both.</source>
      <translation>Kāore ōna hāora e ōrite ki te tapeke o ngā hāora o ōna tūemi. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>“{heading}” is taken as dollars. If it is hours, add “hours” to its heading.</source>
      <translation>Ka kīia he tāra a “{heading}”. Mēnā he hāora, tāpiria te kupu “hours” ki tōna pane.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.items</name>
    <message>
      <source>It has both pay and a deduction, and the deduction is left out. Check it.</source>
      <translation>He utu, he tangohanga hoki kei roto, ā, kua waiho te tangohanga ki waho. Tirohia.</translation>
    </message>
    <message>
      <source>“{text}” is left out, as it does not seem to be pay. Add it if IR needs it.</source>
      <translation>Kua waiho a “{text}” ki waho, nā te mea te āhua nei ehara i te utu. Tāpiria mēnā e hiahiatia ana e IR.</translation>
    </message>
    <message>
      <source>“{text}” has no hourly rate of its own in dollars. Check what it pays.</source>
      <translation>Kāore he utu ā-hāora ake o “{text}” ki te tāra. Tirohia e hia tōna utu.</translation>
    </message>
    <message>
      <source>“{text}” is paid as hours. If it is days, type its hours.</source>
      <translation>Ka utua a “{text}” hei hāora. Mēnā he rā, patohia ōna hāora.</translation>
    </message>
    <message>
      <source>This row names no item, so it is taken as {kind}. Check that it is.</source>
      <translation>Kāore tēnei haupae e whakaingoa tūemi, nō reira ka kīia he {kind}. Tirohia e tika ana.</translation>
    </message>
    <message>
      <source>“{text}” is taken as {kind}. Check that it is.</source>
      <translation>Ka kīia he {kind} a “{text}”. Tirohia e tika ana.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.pays</name>
    <message>
      <source>{field} is on {n} of their rows, and adds up to {total}. Check for a repeat.</source>
      <translation>Kei ōna haupae {n} te {field}, ā, ko te {total} te tapeke. Tirohia mēnā he tāruatanga.</translation>
    </message>
    <message>
      <source>“{item}” is paid at their ordinary rate. Check what it pays.</source>
      <translation>Ka utua a “{item}” ki tōna pāpātanga noa. Tirohia e hia tōna utu.</translation>
    </message>
    <message>
      <source>Nothing is taken off their salary for “{text}”. Check the gross.</source>
      <translation>Kāore he mea e tangohia i tana utu ā-tau mō “{text}”. Tirohia te utu peke.</translation>
    </message>
    <message>
      <source>“{item}” is counted in the gross, but the PAYE fits without it.</source>
      <translation>Kua tatauria a “{item}” ki te utu peke, engari e hāngai ana te PAYE ki te kore tērā.</translation>
    </message>
    <message>
      <source>“{item}” is left out of the gross, but the PAYE fits with it.</source>
      <translation>Kua waiho a “{item}” ki waho o te utu peke, engari e hāngai ana te PAYE ki te uru tērā.</translation>
    </message>
    <message>
      <source>The file gives their gross as {stated}, but their taxable items come to {actual}. Check both.</source>
      <translation>E ai ki te kōnae he {stated} tana utu peke, engari ka eke āna tūemi ka tākehia ki te {actual}. Tirohia ngā mea e rua.</translation>
    </message>
    <message>
      <source>The file gives their net pay as {stated}, but their rows come to {actual}. Check that each item is read rightly.</source>
      <translation>E ai ki te kōnae he {stated} tana utu more, engari ka eke ōna haupae ki te {actual}. Tirohia i tika te pānui i ia tūemi.</translation>
    </message>
    <message>
      <source>Row {row} is for {date}, outside the pay period, and is included. Check the period's dates.</source>
      <translation>Mō te {date} te haupae {row}, kei waho o te wā utu, ā, kua whakaurua. Tirohia ngā rā o te wā.</translation>
    </message>
    <message>
      <source>Row {row} is like row {earlier}, and both are counted. Check for a repeat.</source>
      <translation>He rite te haupae {row} ki te haupae {earlier}, ā, kua tatauria ngā mea e rua. Tirohia mēnā he tāruatanga.</translation>
    </message>
    <message>
      <source>Row {row} has PAYE but no gross. Check the gross.</source>
      <translation>He PAYE kei te haupae {row} engari kāore he utu peke. Tirohia te utu peke.</translation>
    </message>
    <message>
      <source>Their {n} rows are added together, but one may be the total of the others. Check the gross.</source>
      <translation>Kua tāpiria ōna haupae {n}, engari ko tētahi pea te tapeke o ērā atu. Tirohia te utu peke.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.row_doubts</name>
    <message>
      <source>Row {row} is counted, but says “{text}” under “{heading}”. Check it.</source>
      <translation>Kua tatauria te haupae {row}, engari ko “{text}” kei raro i “{heading}”. Tirohia.</translation>
    </message>
    <message>
      <source>Row {row} is counted as ordinary pay, but says “{text}” under “{heading}”. Check it. If that column names the items, import it as “{field}”.</source>
      <translation>Kua tatauria te haupae {row} hei utu noa, engari ko “{text}” kei raro i “{heading}”. Tirohia. Mēnā ko ngā ingoa tūemi kei taua tīwae, kawemai hei “{field}”.</translation>
    </message>
    <message>
      <source>The file has no PAYE for them. Type it, even if it is 0.</source>
      <translation>Kāore he PAYE mōna i te kōnae. Patohia, ahakoa he 0.</translation>
    </message>
    <message>
      <source>Their rows differ under “{heading}”, but are added into one pay. Check that they are all for this pay period.</source>
      <translation>He rerekē ōna haupae i raro i “{heading}”, engari kua tāpiria hei utu kotahi. Tirohia mō tēnei wā utu te katoa.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.shape</name>
    <message>
      <source>This row is left out, as “{text}” is no part of this pay.</source>
      <translation>Kua waiho tēnei haupae ki waho, nā te mea ehara a “{text}” i te wāhanga o tēnei utu.</translation>
    </message>
    <message>
      <source>The rows under “{text}” are counted as pay. Check that they belong.</source>
      <translation>Kua tatauria hei utu ngā haupae i raro i “{text}”. Tirohia e tika ana kia uru.</translation>
    </message>
    <message>
      <source>Row {row} names nobody, so it is added to the pay above. Check whose it is.</source>
      <translation>Kāore he ingoa i te haupae {row}, nō reira kua tāpiria ki te utu o runga. Tirohia mā wai.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.signs</name>
    <message>
      <source>These are written as negatives, and were turned round: {columns}.</source>
      <translation>I tuhia ēnei hei tau tōraro, ā, kua hurihia: {columns}.</translation>
    </message>
    <message>
      <source>The tax is written as a negative but {field} is not. Check that it is not a refund.</source>
      <translation>I tuhia te tāke hei tau tōraro, engari kaua te {field}. Tirohia ehara i te whakahokinga moni.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.take_home</name>
    <message>
      <source>The file gives their net pay as {stated}, but their figures come to {actual}. Check their gross, and that no deduction is missing.</source>
      <translation>E ai ki te kōnae he {stated} tana utu more, engari ka eke āna tau ki te {actual}. Tirohia tana utu peke, ā, kāore he tangohanga e ngaro ana.</translation>
    </message>
    <message>
      <source>The file gave {name}'s net pay as {stated}, but it was read as {actual}. Check everyone's net pay before you pay staff from here.</source>
      <translation>E ai ki te kōnae he {stated} te utu more a {name}, engari i pānuitia hei {actual}. Tirohia te utu more a te katoa i mua i te utu i ngā kaimahi i konei.</translation>
    </message>
    <message>
      <source>The file's “{heading}” was not counted in net pay. Check everyone's net pay before you pay staff from here.</source>
      <translation>Kāore a “{heading}” o te kōnae i tatauria ki te utu more. Tirohia te utu more a te katoa i mua i te utu i ngā kaimahi i konei.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_reading.unread</name>
    <message>
      <source>Row {row} has {amount}, which is not read and is none of the totals. Check for missing pay.</source>
      <translation>He {amount} kei te haupae {row}, kāore i pānuitia, ehara hoki i tētahi o ngā tapeke. Tirohia mēnā he utu e ngaro ana.</translation>
    </message>
    <message>
      <source>The file has {rate} under “{heading}”, but their deductions were worked out at another rate. Check their settings under Employees.</source>
      <translation>He {rate} kei raro i “{heading}” i te kōnae, engari i tātaihia āna tangohanga ki tētahi atu pāpātanga. Tirohia ōna tautuhinga i Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>files.pay_sheet</name>
    <message>
      <source>The file has a row for each person.</source>
      <translation>He haupae kei te kōnae mō ia tangata.</translation>
    </message>
    <message>
      <source>No pay was found in it. It needs a row of headings with Name or IRD number, and Gross. Rename the headings, or choose the columns yourself.</source>
      <translation>Kāore he utu i kitea i roto. Me whai haupae pane me te Name (ingoa), te IRD number (tau IRD) rānei, me te Gross (utu peke). Whakaingoatia anō ngā pane, māu rānei ngā tīwae e kōwhiri.</translation>
    </message>
    <message>
      <source>{field} is taken from the title rows: {value}.</source>
      <translation>I tīkina te {field} i ngā haupae taitara: {value}.</translation>
    </message>
    <message>
      <source>These columns change net pay, and are not filed: {columns}.</source>
      <translation>Ka huri ēnei tīwae i te utu more, ā, kāore e tukuna: {columns}.</translation>
    </message>
    <message>
      <source>The title rows give the payday as {stated}, but {used} is used. Check which is right.</source>
      <translation>E ai ki ngā haupae taitara ko {stated} te rā utu, engari ko {used} kei te whakamahia. Tirohia ko tēhea e tika ana.</translation>
    </message>
    <message>
      <source>The column “Date” is taken as the payday, so {date} is not used. If it is the day worked, import again and choose that field.</source>
      <translation>Ka kīia ko te tīwae “Date” te rā utu, nō reira kāore te {date} e whakamahia. Mēnā ko te rā i mahi ai tērā, kawemai anō ka kōwhiri i taua āpure.</translation>
    </message>
    <message>
      <source>Some rows have no payday. They were put with the rest, on {date}.</source>
      <translation>Kāore he rā utu o ētahi haupae. Kua whakatakotoria me ērā atu, ki te {date}.</translation>
    </message>
    <message>
      <source>The file has a row for each pay item. Each person's rows are added up into one pay.</source>
      <translation>He haupae kei te kōnae mō ia tūemi utu. Ka tāpiria ngā haupae o ia tangata hei utu kotahi.</translation>
    </message>
    <message>
      <source>The file has a column for each pay item. They are added up into one pay.</source>
      <translation>He tīwae kei te kōnae mō ia tūemi utu. Ka tāpiria hei utu kotahi.</translation>
    </message>
    <message>
      <source>The file has a row for each shift. Each person's rows are added up into one pay.</source>
      <translation>He haupae kei te kōnae mō ia wāhanga mahi. Ka tāpiria ngā haupae o ia tangata hei utu kotahi.</translation>
    </message>
    <message>
      <source>The file has several rows for some people. Each person's are added up into one pay.</source>
      <translation>He maha ngā haupae o ētahi tāngata i te kōnae. Ka tāpiria ō ia tangata hei utu kotahi.</translation>
    </message>
    <message>
      <source>A name stands on its own row, above that person's pay.</source>
      <translation>Kei tōna ake haupae te ingoa, i runga ake i te utu a taua tangata.</translation>
    </message>
    <message>
      <source>Totals for each person are checked, and not counted twice.</source>
      <translation>Ka tirohia ngā tapeke o ia tangata, kāore e tatauria tuaruatia.</translation>
    </message>
  </context>
  <context>
    <name>files.rates</name>
    <message>
      <source>This is missing. Add it.</source>
      <translation>Kei te ngaro tēnei. Tāpiria.</translation>
    </message>
    <message>
      <source>Write this in quotation marks.</source>
      <translation>Tuhia tēnei ki roto i ngā tohu kōrero.</translation>
    </message>
    <message>
      <source>Write true or false.</source>
      <translation>Tuhia te true, te false rānei.</translation>
    </message>
    <message>
      <source>Write the date like 2027-04-01, without quotation marks.</source>
      <translation>Tuhia te rā pērā i te 2027-04-01, kaua he tohu kōrero.</translation>
    </message>
    <message>
      <source>Write a plain number, without quotation marks.</source>
      <translation>Tuhia he tau noa, kaua he tohu kōrero.</translation>
    </message>
    <message>
      <source>This must be from 0 to {most}.</source>
      <translation>Me noho tēnei mai i te 0 ki te {most}.</translation>
    </message>
    <message>
      <source>This should be a heading in square brackets.</source>
      <translation>Me noho tēnei hei pane i roto i ngā taiapa tapawhā.</translation>
    </message>
    <message>
      <source>Lay this list out as in the earlier year's file.</source>
      <translation>Whakatakotoria tēnei rārangi kia rite ki te kōnae o te tau o mua.</translation>
    </message>
    <message>
      <source>No rate has this name. Check its spelling.</source>
      <translation>Kāore he pāpātanga whai i tēnei ingoa. Tirohia te takikupu.</translation>
    </message>
    <message>
      <source>Each band must start higher, at a higher rate, than the last.</source>
      <translation>Me teitei ake te tīmatanga me te pāpātanga o ia reanga i tō mua.</translation>
    </message>
    <message>
      <source>The first band must be from 0.</source>
      <translation>Me tīmata te reanga tuatahi i te 0.</translation>
    </message>
    <message>
      <source>This cannot be more than the adult rate.</source>
      <translation>E kore tēnei e nui ake i te pāpātanga pakeke.</translation>
    </message>
    <message>
      <source>This must be after the first pay date, and by the next 31 March.</source>
      <translation>Me noho tēnei i muri i te rā utu tuatahi, ā, kaua i muri i te 31 o Māehe e whai ake ana.</translation>
    </message>
    <message>
      <source>The cap and the rate give about {amount}. Check all three.</source>
      <translation>Ka hua mai i te tepe me te pāpātanga tōna {amount}. Tirohia ngā mea e toru.</translation>
    </message>
    <message>
      <source>The credit should abate to nothing at this income.</source>
      <translation>Me heke te whiwhinga ki te kore i tēnei moni whiwhi.</translation>
    </message>
    <message>
      <source>This must be the rate of one of the extra pay bands.</source>
      <translation>Me rite tēnei ki te pāpātanga o tētahi o ngā reanga utu tāpiri.</translation>
    </message>
    <message>
      <source>Use a code from IR's tables, such as M.</source>
      <translation>Whakamahia he waehere nō ngā tūtohi a IR, pērā i te M.</translation>
    </message>
    <message>
      <source>Write WK, FT, 4W or MT.</source>
      <translation>Tuhia te WK, te FT, te 4W, te MT rānei.</translation>
    </message>
    <message>
      <source>These rates give {paye}. Check them and the example against IR's tables.</source>
      <translation>Ka hua mai te {paye} i ēnei pāpātanga. Whakatairitea ēnei me te tauira ki ngā tūtohi a IR.</translation>
    </message>
    <message>
      <source>This is not laid out as a rates file: {why}.</source>
      <translation>Kāore tēnei i whakatakotoria hei kōnae pāpātanga: {why}.</translation>
    </message>
    <message>
      <source>It could not be opened: {cause}.</source>
      <translation>Kāore i taea te huaki: {cause}.</translation>
    </message>
    <message>
      <source>It is too large to be a rates file.</source>
      <translation>He nui rawa hei kōnae pāpātanga.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.document</name>
    <message>
      <source>Total</source>
      <translation>Tapeke</translation>
    </message>
  </context>
  <context>
    <name>files.reports.markup</name>
    <message>
      <source>These are the first {most} of {count}. Save or print it for all.</source>
      <translation>Ko ngā mea tuatahi {most} ēnei o te {count}. Tiakina, tāia rānei kia kite i te katoa.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.pages</name>
    <message>
      <source>Laying out the pages</source>
      <translation>E whakatakoto ana i ngā whārangi</translation>
    </message>
    <message>
      <source>Page {n}</source>
      <translation>Whārangi {n}</translation>
    </message>
    <message>
      <source>{title}, continued</source>
      <translation>{title}, haere tonu</translation>
    </message>
    <message>
      <source>Continued</source>
      <translation>E haere tonu ana</translation>
    </message>
  </context>
  <context>
    <name>files.reports.pdf</name>
    <message>
      <source>The PDF's font cannot show these letters: {letters}. Print it from the window to include them.</source>
      <translation>Kāore e taea e te momotuhi o te PDF ēnei pū te whakaatu: {letters}. Tāia mai i te matapihi kia uru ai.</translation>
    </message>
  </context>
  <context>
    <name>files.reports.records</name>
    <message>
      <source>On the line of</source>
      <translation>Kei te rārangi o</translation>
    </message>
  </context>
  <context>
    <name>files.reports.sheets</name>
    <message>
      <source>Writing the rows</source>
      <translation>E tuhi ana i ngā haupae</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Wāhanga</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Tūemi</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Pūrongo</translation>
    </message>
  </context>
  <context>
    <name>files.return_json</name>
    <message>
      <source>“{name}” is given twice. Keep one.</source>
      <translation>E rua ngā putanga o “{name}”. Puritia kia kotahi.</translation>
    </message>
    <message>
      <source>This is not JSON, at line {line}: {fault}.</source>
      <translation>Ehara tēnei i te JSON, i te rārangi {line}: {fault}.</translation>
    </message>
    <message>
      <source>Its letters could not be read. Save it as UTF-8.</source>
      <translation>Kāore i taea ōna pū te pānui. Tiakina hei UTF-8.</translation>
    </message>
    <message>
      <source>It is nested too deeply to be a return.</source>
      <translation>He hōhonu rawa ōna paparanga hei puka.</translation>
    </message>
    <message>
      <source>{file} is over the limit of {size} MB.</source>
      <translation>Kua hipa a {file} i te tepe o te {size} MB.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Try: {names}.</source>
      <translation>Kāore he āpure “{name}”. Whakamātauria: {names}.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. “payday other fields” lists them.</source>
      <translation>Kāore he āpure “{name}”. Mā “payday other fields” e whakarārangi.</translation>
    </message>
    <message>
      <source>{place} must be a JSON object of field names and values.</source>
      <translation>Me noho a {place} hei ahanoa JSON o ngā ingoa āpure me ngā uara.</translation>
    </message>
    <message>
      <source>{place} must be a JSON list.</source>
      <translation>Me noho a {place} hei rārangi JSON.</translation>
    </message>
    <message>
      <source>{place} must be one value, not a list or an object.</source>
      <translation>Me noho a {place} hei uara kotahi, kaua hei rārangi, hei ahanoa rānei.</translation>
    </message>
    <message>
      <source>This kind of return has no lines.</source>
      <translation>Kāore he rārangi o tēnei momo puka.</translation>
    </message>
  </context>
  <context>
    <name>files.saving</name>
    <message>
      <source>{path} could not be written: {why}.</source>
      <translation>Kāore i taea te tuhi i {path}: {why}.</translation>
    </message>
    <message>
      <source>Close it if it is open, or choose another place.</source>
      <translation>Katia mēnā kei te tuwhera, kōwhiria rānei he wāhi kē.</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>he kōpaki tērā</translation>
    </message>
    <message>
      <source>{path} is named like the data file or a backup. Choose another name.</source>
      <translation>He rite te ingoa o {path} ki tō te kōnae raraunga, ki tō tētahi tārua tiaki rānei. Kōwhiria he ingoa kē.</translation>
    </message>
  </context>
  <context>
    <name>files.sheets</name>
    <message>
      <source>Some cells hold fractions of a cent. Each is taken to the cents that it shows.</source>
      <translation>He hautanga hēneti kei ētahi pūtau. Ka whakamahia ngā hēneti e whakaaturia ana e ia pūtau.</translation>
    </message>
    <message>
      <source>This row is left out, as it holds only “{text}”.</source>
      <translation>Kua whakarērea tēnei haupae, nā te mea ko “{text}” anake kei roto.</translation>
    </message>
    <message>
      <source>There are {n:,} more warnings like these.</source>
      <translation>E {n:,} atu anō ngā whakatūpato pēnei.</translation>
    </message>
    <message>
      <source>Row {row} is hidden, filtered out or crossed out in the workbook, but it has amounts, so it is included. Remove it if it does not belong.</source>
      <translation>Kua hunaia, kua tātaria atu, kua haea rānei te haupae {row} i te pukamahi, engari he moni kei roto, nō reira kua whakaurua. Tangohia mēnā kāore e tika kia uru.</translation>
    </message>
    <message>
      <source>These columns are left out: {columns}.</source>
      <translation>Kua whakarērea ēnei tīwae: {columns}.</translation>
    </message>
    <message>
      <source>Columns {one} and {other} could both be {field}. Choose one, or rename the other.</source>
      <translation>Ka taea e ngā tīwae {one} me {other} te noho hei {field}. Kōwhiria tētahi, whakaingoatia anō rānei tērā atu.</translation>
    </message>
    <message>
      <source>Row {row} has more values than there are headings. Look for a comma inside a name or an amount, and put quotation marks around that value.</source>
      <translation>He maha ake ngā uara o te haupae {row} i ngā pane. Kimihia he piko i roto i tētahi ingoa, moni rānei, ka karapoti i taua uara ki ngā tohu kōrero.</translation>
    </message>
    <message>
      <source>This row has {count} values where others have {usual}. Check that each is in its column.</source>
      <translation>E {count} ngā uara o tēnei haupae, engari e {usual} ō ērā atu. Tirohia mēnā kei tōna tīwae ia uara.</translation>
    </message>
    <message>
      <source>“{text}” seems to have lost a macron or accent. Type it again, or save the file as “CSV UTF-8”.</source>
      <translation>Te āhua nei kua ngaro he tohutō, he tohu pū rānei i “{text}”. Patohia anō, tiakina rānei te kōnae hei “CSV UTF-8”.</translation>
    </message>
    <message>
      <source>Row {row} has no label and equals the rows above it, so it is taken as their total. Add it if it is more pay.</source>
      <translation>Kāore he tapanga o te haupae {row}, ā, e ōrite ana ki ngā haupae o runga, nō reira ka kīia ko te tapeke. Tāpiria mēnā he utu anō.</translation>
    </message>
  </context>
  <context>
    <name>files.staff_list</name>
    <message>
      <source>No column of names was found. It needs one, and at least one other column.</source>
      <translation>Kāore i kitea he tīwae ingoa. Me whai tētahi, me tētahi atu tīwae, neke atu rānei.</translation>
    </message>
    <message>
      <source>An account's holder and reference are kept only with a KiwiSaver opt-out.</source>
      <translation>Ka puritia te kaipupuri me te tohutoro o te pūkete i te taha anake o te kōwhiringa puta KiwiSaver.</translation>
    </message>
  </context>
  <context>
    <name>files.staff_pay</name>
    <message>
      <source>Pay frequency</source>
      <translation>Auau utu</translation>
    </message>
    <message>
      <source>KiwiSaver employee rate</source>
      <translation>Pāpātanga KiwiSaver kaimahi</translation>
    </message>
    <message>
      <source>KiwiSaver employer rate</source>
      <translation>Pāpātanga KiwiSaver kaituku mahi</translation>
    </message>
    <message>
      <source>Hours a week</source>
      <translation>Hāora i te wiki</translation>
    </message>
    <message>
      <source>It needs a pay frequency of a week, a fortnight, four weeks or a month.</source>
      <translation>Me whai auau utu: ia wiki, ia rua wiki, ia whā wiki, ia marama rānei.</translation>
    </message>
  </context>
  <context>
    <name>files.tables</name>
    <message>
      <source>Opening {file}</source>
      <translation>E huaki ana i {file}</translation>
    </message>
    <message>
      <source>It is a folder. Choose the files inside it.</source>
      <translation>He kōpaki tēnei. Kōwhiria ngā kōnae o roto.</translation>
    </message>
    <message>
      <source>It is one of Payday Desktop's own data files, not a file to import. A backup is restored under Settings, and a hand-over is taken in under Clients.</source>
      <translation>He kōnae raraunga ake tēnei nā Payday Desktop, ehara i te kōnae hei kawemai. Ka whakaorangia te tārua tiaki i Ngā tautuhinga, ā, ka tīkina mai te kōnae tuku atu i Ngā kiritaki.</translation>
    </message>
    <message>
      <source>There is no such file in {folder}.</source>
      <translation>Kāore he kōnae pērā i {folder}.</translation>
    </message>
    <message>
      <source>It could not be opened: {why}. Close it in other programs.</source>
      <translation>Kāore i taea te huaki: {why}. Katia i ētahi atu papatono.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>Kāore he mea o roto.</translation>
    </message>
    <message>
      <source>It is a zip inside a zip. Unpack it first.</source>
      <translation>He zip kei roto i te zip. Wetekina i te tuatahi.</translation>
    </message>
    <message>
      <source>It holds no CSV, Excel or OpenDocument file.</source>
      <translation>Kāore he kōnae CSV, Excel, OpenDocument rānei o roto.</translation>
    </message>
    <message>
      <source>These files in the zip were not read: {files}.</source>
      <translation>Kāore ēnei kōnae o te zip i pānuitia: {files}.</translation>
    </message>
    <message>
      <source>Reading {file}</source>
      <translation>E pānui ana i {file}</translation>
    </message>
  </context>
  <context>
    <name>files.toml_tables</name>
    <message>
      <source>{path} is too large to be the right file.</source>
      <translation>He rahi rawa a {path}, ehara i te kōnae tika.</translation>
    </message>
    <message>
      <source>{path} is not in UTF-8. Save it again with that encoding.</source>
      <translation>Kāore a {path} i te UTF-8. Tiakina anō ki taua whakawaehere.</translation>
    </message>
    <message>
      <source>“{name}” is not one of {known}.</source>
      <translation>Ehara a “{name}” i tētahi o {known}.</translation>
    </message>
    <message>
      <source>{place}: write this as a heading, with its values below.</source>
      <translation>{place}: tuhia tēnei hei pane, me ōna uara ki raro.</translation>
    </message>
  </context>
  <context>
    <name>files.totals</name>
    <message>
      <source>{title}: the totals row says {stated}, but the rows come to {actual}. Check that no row is missing, doubled or misread.</source>
      <translation>{title}: he {stated} kei te haupae tapeke, engari ka eke ngā haupae ki te {actual}. Tirohia kāore he haupae i ngaro, i tāruatia, i hē rānei te pānui.</translation>
    </message>
  </context>
  <context>
    <name>files.workbooks</name>
    <message>
      <source>It is a binary workbook (XLSB). Save it as an ordinary Excel workbook (XLSX).</source>
      <translation>He pukamahi tāhūrua tēnei (XLSB). Tiakina hei pukamahi Excel noa (XLSX).</translation>
    </message>
    <message>
      <source>It is damaged, or is not a spreadsheet. Save or export it again.</source>
      <translation>Kua pakaru, ehara rānei i te ripanga. Tiakina anō, kaweakehia anō rānei.</translation>
    </message>
  </context>
  <context>
    <name>files.worksheets.xml_parts</name>
    <message>
      <source>It holds XML entities or padding that no spreadsheet writes. Save it again.</source>
      <translation>He hinonga XML, he whakakī rānei kei roto kāore e tuhia e tētahi ripanga. Tiakina anō.</translation>
    </message>
  </context>
  <context>
    <name>gateway.aim</name>
    <message>
      <source>That is not a period IR will take a statement for. Check the date, and for a later statement.</source>
      <translation>Ehara tērā i te wā e whakaae ai a IR ki tētahi tauākī. Tirohia te rā, ā, mēnā he tauākī o muri mai.</translation>
    </message>
    <message>
      <source>IR does not know this IRD number. Check it.</source>
      <translation>Kāore a IR e mōhio ki tēnei tau IRD. Tirohia.</translation>
    </message>
    <message>
      <source>IR says this business may not use AIM. Ask IR why.</source>
      <translation>E ai ki a IR, kāore tēnei pakihi e āhei ki te whakamahi i te AIM. Pātai ki a IR he aha ai.</translation>
    </message>
    <message>
      <source>AIM is only for companies, individuals, societies and unit trusts outside a group.</source>
      <translation>Mō ngā kamupene, ngā tāngata takitahi, ngā manatōpū me ngā tarahiti wae kei waho i tētahi rōpū anake te AIM.</translation>
    </message>
    <message>
      <source>IR has no such period. Check the date.</source>
      <translation>Kāore he wā pērā i a IR. Tirohia te rā.</translation>
    </message>
    <message>
      <source>That period is from before AIM began. Check the date.</source>
      <translation>Nō mua tērā wā i te tīmatanga o te AIM. Tirohia te rā.</translation>
    </message>
    <message>
      <source>The instalment date is missing. Fill it in.</source>
      <translation>Kei te ngaro te rā o te utu wāhanga. Whakakīia.</translation>
    </message>
    <message>
      <source>That is not this period's instalment date. Check what is due, and use the date shown.</source>
      <translation>Ehara tērā i te rā utu wāhanga o tēnei wā. Tirohia ngā mea me tuku, ka whakamahi i te rā e whakaaturia ana.</translation>
    </message>
    <message>
      <source>An earlier statement has not been filed. File that one first.</source>
      <translation>Kāore anō tētahi tauākī o mua kia tukuna. Tukuna tērā i te tuatahi.</translation>
    </message>
    <message>
      <source>IR already has a statement for this period. Adopt it from the Returns screen and amend it.</source>
      <translation>Kei a IR kē he tauākī mō tēnei wā. Whakaurua mai i te mata Ngā puka, ka whakatika ai.</translation>
    </message>
    <message>
      <source>This business is not enrolled in AIM.</source>
      <translation>Kāore tēnei pakihi i rēhitatia ki te AIM.</translation>
    </message>
    <message>
      <source>AIM cannot be used in a year when the GST ratio has been.</source>
      <translation>Kāore e taea te AIM te whakamahi i te tau kua whakamahia te ōwehenga GST.</translation>
    </message>
    <message>
      <source>AIM cannot be used while the balance date is changing.</source>
      <translation>Kāore e taea te AIM te whakamahi i te wā e hurihia ana te rā kati pūkete.</translation>
    </message>
    <message>
      <source>The income tax account is not active. Ask IR to reopen it.</source>
      <translation>Kāore te pūkete tāke moni whiwhi i te hohe. Tonoa a IR kia huakina anō.</translation>
    </message>
    <message>
      <source>The year's first statement was missed. If the business is joining AIM now, tick that it is.</source>
      <translation>I mahue te tauākī tuatahi o te tau. Mēnā kei te uru te pakihi ki te AIM ināianei, tohua tērā.</translation>
    </message>
    <message>
      <source>A business that estimates its provisional tax cannot join AIM part-way through the year.</source>
      <translation>Kāore te pakihi e whakatau tata ana i tōna tāke tārewa e āhei te uru ki te AIM i waenganui o te tau.</translation>
    </message>
    <message>
      <source>Provisional tax is owing. Pay it before joining AIM part-way through the year.</source>
      <translation>He tāke tārewa kāore anō kia utua. Utua i mua i te uru ki te AIM i waenganui o te tau.</translation>
    </message>
    <message>
      <source>IR already has a statement for this year. Untick joining AIM.</source>
      <translation>Kei a IR kē he tauākī mō tēnei tau. Tangohia te tohu mō te uru ki te AIM.</translation>
    </message>
    <message>
      <source>Only the latest statement can be amended. Put the correction in that one, or in the next.</source>
      <translation>Ko te tauākī hou rawa anake ka taea te whakatika. Whakaurua te whakatikanga ki tērā, ki tō muri mai rānei.</translation>
    </message>
    <message>
      <source>This statement was filed as joining AIM part-way through the year. Tick that again.</source>
      <translation>I tukuna tēnei tauākī hei urunga ki te AIM i waenganui o te tau. Tohua anō tērā.</translation>
    </message>
    <message>
      <source>This statement was filed in IR's older format. Put the correction in the next statement.</source>
      <translation>I tukuna tēnei tauākī ki te hōputu tawhito a IR. Whakaurua te whakatikanga ki te tauākī e whai ake nei.</translation>
    </message>
  </context>
  <context>
    <name>gateway.certificates</name>
    <message>
      <source>That password does not open it, or it is not a certificate file.</source>
      <translation>Kāore e tuwhera i taua kupuhipa, ehara rānei i te kōnae tiwhikete.</translation>
    </message>
    <message>
      <source>It needs its password, or it is not a certificate file.</source>
      <translation>Me whai i tōna kupuhipa, ehara rānei i te kōnae tiwhikete.</translation>
    </message>
    <message>
      <source>It is damaged, or of a kind that cannot be read. Export it again.</source>
      <translation>Kua pakaru, he momo rānei kāore e taea te pānui. Kaweake anō.</translation>
    </message>
    <message>
      <source>Both the certificate and its private key are needed. Choose the file of each.</source>
      <translation>E hiahiatia ana te tiwhikete me tōna kī tūmataiti. Kōwhiria te kōnae o ia mea.</translation>
    </message>
    <message>
      <source>That private key does not belong to that certificate.</source>
      <translation>Ehara taua kī tūmataiti nō taua tiwhikete.</translation>
    </message>
  </context>
  <context>
    <name>gateway.connection</name>
    <message>
      <source>IR refused a sign-in that it had only just given, so another will not help. Check the software provider and platform in Settings.</source>
      <translation>I whakakāhoretia e IR he takiurunga kātahi tonu ka homai e ia, nō reira kāore he hua o te takiuru anō. Tirohia te kaiwhakarato me te tūāpapa pūmanawa i Ngā tautuhinga.</translation>
    </message>
  </context>
  <context>
    <name>gateway.ei_lookup</name>
    <message>
      <source>Two lines have the same reference.</source>
      <translation>He ōrite te tohutoro o ngā rārangi e rua.</translation>
    </message>
    <message>
      <source>Only an amendment can replace a return.</source>
      <translation>Mā te whakatikanga anake e whakakapi te puka.</translation>
    </message>
    <message>
      <source>An employee's IRD number is not valid. Look for a mistyped digit.</source>
      <translation>Kāore i te tika te tau IRD o tētahi kaimahi. Kimihia he mati i hē te pato.</translation>
    </message>
    <message>
      <source>The return has no lines. Add people, or make it a nil return.</source>
      <translation>Kāore he rārangi o te puka. Tāpiria he tāngata, hurihia rānei hei puka kore.</translation>
    </message>
    <message>
      <source>A line has no reference.</source>
      <translation>Kāore he tohutoro o tētahi rārangi.</translation>
    </message>
    <message>
      <source>IR says it received this same return within the last hour.</source>
      <translation>E ai ki a IR, i tae atu tēnei puka tonu ki a ia i roto i te hāora kua hipa.</translation>
    </message>
    <message>
      <source>The payday is outside the period.</source>
      <translation>Kei waho te rā utu i te wā.</translation>
    </message>
    <message>
      <source>That month was filed on the old monthly schedule. Correct it in myIR.</source>
      <translation>I tukuna tērā marama mā te rārangi ā-marama tawhito. Whakatikaina ki myIR.</translation>
    </message>
    <message>
      <source>A pay period ends before it starts. Correct its dates.</source>
      <translation>Ka mutu tētahi wā utu i mua i tōna tīmatanga. Whakatikaina ōna rā.</translation>
    </message>
    <message>
      <source>The payday is more than two months ahead. Check the date.</source>
      <translation>Neke atu i te rua marama kei mua te rā utu. Tirohia te rā.</translation>
    </message>
    <message>
      <source>IR has locked this return for a few minutes.</source>
      <translation>Kua rakaina tēnei puka e IR mō ētahi meneti.</translation>
    </message>
    <message>
      <source>IR has reversed this return, so it can no longer be read or amended.</source>
      <translation>Kua hurihia whakamuri tēnei puka e IR, nō reira kua kore e taea te pānui, te whakatika rānei.</translation>
    </message>
    <message>
      <source>IR has moved this return to another account or period. Ask IR where.</source>
      <translation>Kua nekehia tēnei puka e IR ki tētahi atu pūkete, wā rānei. Pātai ki a IR ki hea.</translation>
    </message>
    <message>
      <source>A tax code is no longer valid. ESS, SLCIR and SLBOR are now amounts on the line.</source>
      <translation>Kua kore e whai mana tētahi waehere tāke. He moni kei te rārangi a ESS, SLCIR me SLBOR ināianei.</translation>
    </message>
    <message>
      <source>A tax code is not valid. Choose one from the list.</source>
      <translation>Kāore i te tika tētahi waehere tāke. Kōwhiria tētahi i te rārangi.</translation>
    </message>
    <message>
      <source>The payroll account was not active on that payday. Check the date, or ask IR to reopen it.</source>
      <translation>Kāore te pūkete utu kaimahi i hohe i taua rā utu. Tirohia te rā, tonoa rānei a IR kia huakina anō.</translation>
    </message>
    <message>
      <source>A pay frequency is not valid. Choose one from the list.</source>
      <translation>Kāore i te tika tētahi auau utu. Kōwhiria tētahi i te rārangi.</translation>
    </message>
    <message>
      <source>This return is more than four years old and cannot be amended here. Ask IR.</source>
      <translation>Neke atu i te whā tau te tawhito o tēnei puka, ā, kāore e taea te whakatika i konei. Pātai ki a IR.</translation>
    </message>
    <message>
      <source>An adjustment takes off more gross or PAYE than its line has. Amend the earlier payday instead.</source>
      <translation>He nui ake te utu peke, te PAYE rānei e tangohia ana e tētahi whakarerekētanga i tō tōna rārangi. Whakatikaina kētia te rā utu o mua.</translation>
    </message>
  </context>
  <context>
    <name>gateway.employment</name>
    <message>
      <source>IR wants the opt-out's date signed, and a bank account with its holder or neither.</source>
      <translation>E hiahia ana a IR ki te rā i waitohua ai te kōwhiringa puta, me te pūkete pēke me tōna kaipupuri, kia kore rānei ngā mea e rua.</translation>
    </message>
    <message>
      <source>IR could not use one of the details. Check the employee's record.</source>
      <translation>Kāore i taea e IR tētahi o ngā taipitopito te whakamahi. Tirohia te tuhinga o te kaimahi.</translation>
    </message>
    <message>
      <source>IR has nobody with this IRD number and name. Use Compare with IR to see what it holds.</source>
      <translation>Kāore he tangata i a IR me tēnei tau IRD me tēnei ingoa. Whakamahia te Whakatairite ki a IR kia kite i āna e pupuri ana.</translation>
    </message>
    <message>
      <source>IR holds this person twice. Remove the duplicate in myIR, then send this again.</source>
      <translation>E rua ngā tuhinga o tēnei tangata kei a IR. Tangohia te tārua i myIR, kātahi ka tuku anō i tēnei.</translation>
    </message>
    <message>
      <source>IR says the IRD number is not valid. Check it with the employee.</source>
      <translation>E ai ki a IR, kāore i te tika te tau IRD. Whakaūngia ki te kaimahi.</translation>
    </message>
    <message>
      <source>IR has no payroll account for this employer. Register as an employer in myIR.</source>
      <translation>Kāore he pūkete utu kaimahi i a IR mō tēnei kaituku mahi. Rēhita hei kaituku mahi ki myIR.</translation>
    </message>
    <message>
      <source>IR already has an employee with this IRD number.</source>
      <translation>Kei a IR kē he kaimahi whai i tēnei tau IRD.</translation>
    </message>
    <message>
      <source>The finish date is before the start date that IR holds.</source>
      <translation>Kei mua te rā mutu i te rā tīmata e puritia ana e IR.</translation>
    </message>
    <message>
      <source>IR does not accept one of the tax codes.</source>
      <translation>Kāore a IR e whakaae ki tētahi o ngā waehere tāke.</translation>
    </message>
    <message>
      <source>A person has only one main tax code. Keep one.</source>
      <translation>Kotahi anake te waehere tāke matua o te tangata. Puritia kia kotahi.</translation>
    </message>
    <message>
      <source>IR wants a postal address with an opt-out.</source>
      <translation>E hiahia ana a IR ki te wāhitau poutāpeta me te kōwhiringa puta.</translation>
    </message>
    <message>
      <source>Nobody can opt out in their first 14 days. Send it again after that.</source>
      <translation>Kāore tētahi e āhei te puta i ōna rā 14 tuatahi. Tukuna anō ā muri i tērā.</translation>
    </message>
    <message>
      <source>IR does not know this IRD number. Check it with the employee.</source>
      <translation>Kāore a IR e mōhio ki tēnei tau IRD. Whakaūngia ki te kaimahi.</translation>
    </message>
    <message>
      <source>The dates overlap another job that IR holds for this person. Check the start date.</source>
      <translation>E inaki ana ngā rā ki tētahi atu mahi e puritia ana e IR mō tēnei tangata. Tirohia te rā tīmata.</translation>
    </message>
    <message>
      <source>Say what the other reason for the late opt-out is.</source>
      <translation>Kīia mai he aha tērā atu take i tōmuri ai te kōwhiringa puta.</translation>
    </message>
    <message>
      <source>The opt-out is late. Say why.</source>
      <translation>He tōmuri te kōwhiringa puta. Kīia mai he aha ai.</translation>
    </message>
    <message>
      <source>IR says this employee has no student loan to repay. Use the tax code without SL.</source>
      <translation>E ai ki a IR, kāore he pūtea tārewa ākonga a tēnei kaimahi hei utu. Whakamahia te waehere tāke kāore he SL.</translation>
    </message>
    <message>
      <source>IR says this employee has a student loan. Use the tax code with SL.</source>
      <translation>E ai ki a IR, he pūtea tārewa ākonga tā tēnei kaimahi. Whakamahia te waehere tāke whai SL.</translation>
    </message>
    <message>
      <source>The date of birth is in the future.</source>
      <translation>Kāore anō te rā whānau kia tae mai.</translation>
    </message>
    <message>
      <source>Without an IRD number the tax code must be ND, or WT for a contractor.</source>
      <translation>Ki te kore he tau IRD, me ND te waehere tāke, me WT rānei mō te kaikirimana.</translation>
    </message>
    <message>
      <source>IR says the date is in the future. Check this computer's clock.</source>
      <translation>E ai ki a IR, kāore anō taua rā kia tae mai. Tirohia te karaka o tēnei rorohiko.</translation>
    </message>
    <message>
      <source>IR has too many notices of {day} to send. Read them in myIR.</source>
      <translation>He maha rawa ngā pānui a IR o te {day} hei tuku mai. Pānuitia ki myIR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.failures</name>
    <message>
      <source>IR could not be reached. Check the internet connection.</source>
      <translation>Kāore i taea te whakapā ki a IR. Tirohia te hononga ipurangi.</translation>
    </message>
    <message>
      <source>IR is too busy to answer. Try again in a few minutes.</source>
      <translation>He pokea rawa a IR ki te whakautu. Ngana anō ā ētahi meneti.</translation>
    </message>
    <message>
      <source>You need to sign in to IR again.</source>
      <translation>Me takiuru anō koe ki IR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.form_wire</name>
    <message>
      <source>IR could not read the request.</source>
      <translation>Kāore i taea e IR te tono te pānui.</translation>
    </message>
    <message>
      <source>IR could not file this because a value is wrong.</source>
      <translation>Kāore i taea e IR tēnei te whakauru nā te mea kei te hē tētahi uara.</translation>
    </message>
    <message>
      <source>IR has no such account. Check the IRD number.</source>
      <translation>Kāore he pūkete pērā i a IR. Tirohia te tau IRD.</translation>
    </message>
    <message>
      <source>That is not one of this account's periods. Check the date.</source>
      <translation>Ehara tērā i tētahi o ngā wā o tēnei pūkete. Tirohia te rā.</translation>
    </message>
    <message>
      <source>IR already has a return for this period. Adopt it from the Returns screen and amend it.</source>
      <translation>Kei a IR kē he puka mō tēnei wā. Whakaurua mai i te mata Ngā puka, ka whakatika ai.</translation>
    </message>
    <message>
      <source>IR is still processing this return.</source>
      <translation>Kei te tukatuka tonu a IR i tēnei puka.</translation>
    </message>
    <message>
      <source>IR did not accept the reason for the amendment.</source>
      <translation>Kāore a IR i whakaae ki te take o te whakatikanga.</translation>
    </message>
    <message>
      <source>IR expects a different type of form for this period.</source>
      <translation>He momo puka kē tā IR e tūmanako ana mō tēnei wā.</translation>
    </message>
    <message>
      <source>IR holds a return for this date but will not show it. Look in myIR or ask IR.</source>
      <translation>Kei a IR he puka mō tēnei rā, engari kāore e whakaaturia mai. Tirohia a myIR, pātai rānei ki a IR.</translation>
    </message>
    <message>
      <source>This form takes no credit transfers.</source>
      <translation>Kāore tēnei puka e whakaae ki ngā whakawhitinga whiwhinga.</translation>
    </message>
  </context>
  <context>
    <name>gateway.http</name>
    <message>
      <source>The gateway's certificate is not trusted, so nothing was sent. Check this computer's date.</source>
      <translation>Kāore e whakaponohia te tiwhikete o te kuaha, nō reira kāore he mea i tukuna. Tirohia te rā o tēnei rorohiko.</translation>
    </message>
    <message>
      <source>IR wants a client certificate that it has enrolled, so nothing was sent. Check the certificate under Clients.</source>
      <translation>E hiahia ana a IR ki tētahi tiwhikete kiritaki kua rēhitatia e ia, nō reira kāore he mea i tukuna. Tirohia te tiwhikete i Ngā kiritaki.</translation>
    </message>
    <message>
      <source>IR did not answer in time.</source>
      <translation>Kāore a IR i whakautu i roto i te wā.</translation>
    </message>
    <message>
      <source>The connection to IR was lost before it answered.</source>
      <translation>I motu te hononga ki a IR i mua i tana whakautu.</translation>
    </message>
  </context>
  <context>
    <name>gateway.intermediation</name>
    <message>
      <source>IR could not read the request. Install the latest Payday Desktop.</source>
      <translation>Kāore i taea e IR te tono te pānui. Tāutahia te Payday Desktop hou rawa.</translation>
    </message>
    <message>
      <source>IR does not know this business as an intermediary. Check its IRD number, or register it.</source>
      <translation>Kāore a IR e mōhio ki tēnei pakihi hei takawaenga. Tirohia tōna tau IRD, rēhitatia rānei.</translation>
    </message>
    <message>
      <source>This myIR logon has no client lists. Ask the owner of the myIR account to give it access.</source>
      <translation>Kāore he rārangi kiritaki o tēnei takiuru myIR. Tonoa te rangatira o te pūkete myIR kia tuku āheinga.</translation>
    </message>
    <message>
      <source>IR found no such client, or this myIR logon may not see them. Check the IRD number.</source>
      <translation>Kāore a IR i kite i taua kiritaki, kāore rānei tēnei takiuru myIR e āhei te kite i a ia. Tirohia te tau IRD.</translation>
    </message>
    <message>
      <source>IR has not registered this business as that kind of intermediary. Ask IR.</source>
      <translation>Kāore a IR i rēhita i tēnei pakihi hei takawaenga o taua momo. Pātai ki a IR.</translation>
    </message>
    <message>
      <source>IR does not know that client list. Fetch the lists from IR again.</source>
      <translation>Kāore a IR e mōhio ki taua rārangi kiritaki. Tīkina anō ngā rārangi i a IR.</translation>
    </message>
    <message>
      <source>You are not this client's customer master, so there is nothing to change.</source>
      <translation>Ehara koe i te kaiwhakahaere matua o tēnei kiritaki, nō reira kāore he mea hei huri.</translation>
    </message>
    <message>
      <source>This myIR logon may not change that list. Ask the owner of the myIR account.</source>
      <translation>Kāore tēnei takiuru myIR e āhei te huri i taua rārangi. Pātai ki te rangatira o te pūkete myIR.</translation>
    </message>
    <message>
      <source>A customer master link is to the whole client, so it cannot name an account.</source>
      <translation>Ki te kiritaki katoa te hono kaiwhakahaere matua, nō reira kāore e taea te whakaingoa he pūkete.</translation>
    </message>
    <message>
      <source>Link one of the client's accounts, and wait three minutes, before becoming customer master.</source>
      <translation>Honoa tētahi o ngā pūkete a te kiritaki, ka tatari kia toru meneti, i mua i te tū hei kaiwhakahaere matua.</translation>
    </message>
    <message>
      <source>You are this client's customer master already.</source>
      <translation>Ko koe kē te kaiwhakahaere matua o tēnei kiritaki.</translation>
    </message>
    <message>
      <source>That account is linked already. Fetch the lists from IR to see it.</source>
      <translation>Kua honoa kētia taua pūkete. Tīkina ngā rārangi i a IR kia kite.</translation>
    </message>
    <message>
      <source>This kind of intermediary may not receive a client's mail.</source>
      <translation>Kāore tēnei momo takawaenga e āhei te whiwhi i ngā mēra a te kiritaki.</translation>
    </message>
    <message>
      <source>This kind of intermediary may not receive a client's refunds.</source>
      <translation>Kāore tēnei momo takawaenga e āhei te whiwhi i ngā whakahokinga moni a te kiritaki.</translation>
    </message>
    <message>
      <source>Nothing was changed. Choose another list, or change where mail or refunds go.</source>
      <translation>Kāore he mea i hurihia. Kōwhiria he rārangi kē, hurihia rānei te wāhi e haere ai ngā mēra, ngā whakahokinga moni rānei.</translation>
    </message>
    <message>
      <source>Choose which of the client's accounts to link.</source>
      <translation>Kōwhiria ko tēhea o ngā pūkete a te kiritaki hei hono.</translation>
    </message>
    <message>
      <source>Refunds from that type of account cannot be redirected.</source>
      <translation>Kāore e taea ngā whakahokinga moni o taua momo pūkete te tuku ki wāhi kē.</translation>
    </message>
    <message>
      <source>This employer has another PAYE intermediary, who must delink first.</source>
      <translation>He takawaenga PAYE kē atu tō tēnei kaituku mahi, ā, me wetehono ia i te tuatahi.</translation>
    </message>
    <message>
      <source>IR's service for client lists at {address} answered with error {status}. Ask IR whether it has enrolled your certificate. Meanwhile link clients in myIR.</source>
      <translation>I whakautu te ratonga rārangi kiritaki a IR i {address} ki te hapa {status}. Pātai ki a IR mēnā kua rēhitatia tō tiwhikete. Mō tēnei wā, honoa ngā kiritaki i myIR.</translation>
    </message>
    <message>
      <source>IR's service for client lists is not at {address} (error {status}). IR no longer lists an address for desktop software. Give a client certificate under Clients, or ask IR for the Intermediation service path and enter it in Settings. Meanwhile link clients in myIR: filing is not affected.</source>
      <translation>Kāore te ratonga rārangi kiritaki a IR i {address} (hapa {status}). Kua kore a IR e whakarārangi wāhitau mō ngā pūmanawa papamahi. Homai he tiwhikete kiritaki i Ngā kiritaki, tonoa rānei te Ara ratonga takawaenga i a IR ka tāuru ai ki Ngā tautuhinga. Mō tēnei wā, honoa ngā kiritaki i myIR: kāore te tuku puka e pāngia.</translation>
    </message>
  </context>
  <context>
    <name>gateway.investment</name>
    <message>
      <source>A dividend was paid before it was declared, or outside the month. Correct its dates.</source>
      <translation>I utua tētahi moni hua i mua i tōna whakapuakitanga, i waho rānei o te marama. Whakatikaina ōna rā.</translation>
    </message>
    <message>
      <source>A dividend has no payment date. Enter it.</source>
      <translation>Kāore he rā utu o tētahi moni hua. Tāurua.</translation>
    </message>
    <message>
      <source>A dividend was declared before 2016, or in the future. Check the year.</source>
      <translation>I whakapuakina tētahi moni hua i mua i te 2016, i tētahi rā rānei kāore anō kia tae mai. Tirohia te tau.</translation>
    </message>
    <message>
      <source>A dividend has no record date. Enter it.</source>
      <translation>Kāore he rā rēhita o tētahi moni hua. Tāurua.</translation>
    </message>
    <message>
      <source>A line with no dividend has shares or dividend dates. Clear them.</source>
      <translation>He hea, he rā moni hua rānei kei tētahi rārangi kāore ōna moni hua. Ūkuia.</translation>
    </message>
    <message>
      <source>A dividend has no number of shares. Only a custodian may leave it out.</source>
      <translation>Kāore te maha o ngā hea i tētahi moni hua. Ko te kaitiaki anake e āhei ana te whakarere i tērā.</translation>
    </message>
    <message>
      <source>A date of birth is in the future. Check the year.</source>
      <translation>Kāore anō tētahi rā whānau kia tae mai. Tirohia te tau.</translation>
    </message>
    <message>
      <source>A multi-filer must say which of the month's returns is wanted.</source>
      <translation>Me kī te kaituku puka maha ko tēhea o ngā puka o te marama e hiahiatia ana.</translation>
    </message>
    <message>
      <source>A joint holder's date of birth is in the future. Check the year.</source>
      <translation>Kāore anō te rā whānau o tētahi kaipupuri tahi kia tae mai. Tirohia te tau.</translation>
    </message>
    <message>
      <source>An Australian dividend has no exchange rate. Enter it.</source>
      <translation>Kāore he pāpātanga whakawhiti moni o tētahi moni hua o Ahitereiria. Tāurua.</translation>
    </message>
    <message>
      <source>IR does not know a country. Enter its two letters, or XX if it is unknown.</source>
      <translation>Kāore a IR e mōhio ki tētahi whenua. Tāurua ōna pū e rua, te XX rānei mēnā kāore e mōhiotia.</translation>
    </message>
    <message>
      <source>IR has no such return in that month. Look in myIR.</source>
      <translation>Kāore he puka pērā i a IR i taua marama. Tirohia a myIR.</translation>
    </message>
    <message>
      <source>IR could not tell whether a line is added, changed or removed.</source>
      <translation>Kāore a IR i mōhio mēnā kua tāpiria, kua hurihia, kua tangohia rānei tētahi rārangi.</translation>
    </message>
    <message>
      <source>An income type does not belong on this return. Choose another.</source>
      <translation>Kāore tētahi momo moni whiwhi e hāngai ki tēnei puka. Kōwhiria tētahi atu.</translation>
    </message>
    <message>
      <source>An account has no address, email or phone number. Enter one.</source>
      <translation>Kāore he wāhitau, he īmēra, he tau waea rānei o tētahi pūkete. Tāurua tētahi.</translation>
    </message>
    <message>
      <source>The amendment changes the same line twice.</source>
      <translation>E rua ngā wā ka huri te whakatikanga i te rārangi kotahi.</translation>
    </message>
    <message>
      <source>The amendment both changes and removes the same line.</source>
      <translation>Ka huri, ka tango hoki te whakatikanga i te rārangi kotahi.</translation>
    </message>
    <message>
      <source>IR could not tell which line is being amended.</source>
      <translation>Kāore a IR i mōhio ko tēhea rārangi e whakatikaina ana.</translation>
    </message>
    <message>
      <source>IR already holds a line with this one's reference. Compare with what IR holds.</source>
      <translation>Kei a IR kē he rārangi whai i te tohutoro o tēnei. Whakatairitea ki tā IR e pupuri ana.</translation>
    </message>
    <message>
      <source>IR no longer holds a line that is being amended. Compare with what IR holds.</source>
      <translation>Kua kore a IR e pupuri i tētahi rārangi e whakatikaina ana. Whakatairitea ki tā IR e pupuri ana.</translation>
    </message>
    <message>
      <source>An exchange rate is above 100. Check it.</source>
      <translation>Kei runga ake i te 100 tētahi pāpātanga whakawhiti moni. Tirohia.</translation>
    </message>
    <message>
      <source>IR needs to know which of the month's returns is being amended.</source>
      <translation>Me mōhio a IR ko tēhea o ngā puka o te marama e whakatikaina ana.</translation>
    </message>
    <message>
      <source>Two lines have the same reference. Remove one and enter it again.</source>
      <translation>He ōrite te tohutoro o ngā rārangi e rua. Tangohia tētahi, ka tāuru anō.</translation>
    </message>
    <message>
      <source>IR found the return as a whole to be in error. Look in myIR or ask IR.</source>
      <translation>I kite a IR kei te hē te puka katoa. Tirohia a myIR, pātai rānei ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.oauth</name>
    <message>
      <source>IR refused the sign-in ({why}). Check the client id and secret in Settings.</source>
      <translation>I whakakāhoretia e IR te takiuru ({why}). Tirohia te tautohu kiritaki me te kupu muna i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Your provider's sign-in server, {address}, could not be reached. Try again later.</source>
      <translation>Kāore i taea te whakapā ki te tūmau takiuru a tō kaiwhakarato, ki {address}. Ngana anō ā muri ake.</translation>
    </message>
    <message>
      <source>IR's sign-in service gave a reply that could not be read. Try again later.</source>
      <translation>Kāore i taea te pānui te whakautu a te ratonga takiuru a IR. Ngana anō ā muri ake.</translation>
    </message>
    <message>
      <source>Sign-in was refused on IR's page. To file, sign in again and allow access.</source>
      <translation>I whakakāhoretia te takiuru i te whārangi a IR. Hei tuku puka, takiuru anō, ka whakaae ki te āheinga.</translation>
    </message>
    <message>
      <source>IR could not sign you in ({why}).</source>
      <translation>Kāore i taea e IR te whakatakiuru i a koe ({why}).</translation>
    </message>
  </context>
  <context>
    <name>gateway.payloads</name>
    <message>
      <source>Nothing was sent, because IR would refuse a value: {fault}</source>
      <translation>Kāore he mea i tukuna, nā te mea ka whakakāhoretia e IR tētahi uara: {fault}</translation>
    </message>
  </context>
  <context>
    <name>gateway.reaching</name>
    <message>
      <source>{host} answered, through the proxy {proxy}.</source>
      <translation>I whakautu a {host}, mā te tūmau takawaenga {proxy}.</translation>
    </message>
    <message>
      <source>{host} answered. No proxy was used.</source>
      <translation>I whakautu a {host}. Kāore he tūmau takawaenga i whakamahia.</translation>
    </message>
    <message>
      <source>This computer does not trust the certificate that came from {host}. Check the computer's date. If your network or antivirus inspects secure traffic, ask IT to let {host} through untouched.</source>
      <translation>Kāore tēnei rorohiko e whakapono ki te tiwhikete i ahu mai i {host}. Tirohia te rā o te rorohiko. Mēnā ka tirotiro tō whatunga, tō pūmanawa ārai huaketo rānei i ngā whakawhitinga haumaru, tonoa te tīma hangarau kia tukua a {host} kia hipa noa.</translation>
    </message>
    <message>
      <source>A connection was made, but no proper answer came from {host}. A firewall or proxy may be in the way, or the gateway may be down. Try again later, then ask IT.</source>
      <translation>I tūhono, engari kāore he whakautu tika i tae mai i {host}. Kei te ārai pea tētahi pātūahi, tūmau takawaenga rānei, kua hinga rānei te kuaha. Ngana anō ā muri ake, kātahi ka pātai ki te tīma hangarau.</translation>
    </message>
    <message>
      <source>The proxy {proxy} could not be reached. Check its address and port. To go without one, write none as the proxy in Settings.</source>
      <translation>Kāore i taea te whakapā ki te tūmau takawaenga {proxy}. Tirohia tōna wāhitau me tōna tauranga. Kia kore ai e whakamahia, tuhia te none hei tūmau takawaenga ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>The name {host} could not be looked up, so this computer may be offline.</source>
      <translation>Kāore i kitea te ingoa {host}, nō reira kei te tuimotu pea tēnei rorohiko.</translation>
    </message>
    <message>
      <source>{host} did not take the connection, so a firewall may be blocking it.</source>
      <translation>Kāore a {host} i whakaae ki te hononga, nō reira kei te āraia pea e tētahi pātūahi.</translation>
    </message>
    <message>
      <source>If your browser works, it may get its proxy from a set-up script, which this app cannot follow. Ask IT for the proxy's address, and enter it in Settings.</source>
      <translation>Mēnā e mahi ana tō pūtirotiro, nō tētahi hōtuhi whakarite pea tōna tūmau takawaenga, e kore nei e taea e tēnei taupānga te whai. Pātai ki te tīma hangarau mō te wāhitau o te tūmau takawaenga, ka tāuru ai ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>The proxy {proxy} wants a sign-in, and this app cannot use your Windows one. Ask IT to let {host} through without it. Meanwhile you can upload returns in myIR.</source>
      <translation>E tono takiurunga ana te tūmau takawaenga {proxy}, ā, e kore e taea e tēnei taupānga tō takiurunga Windows te whakamahi. Tonoa te tīma hangarau kia tukua a {host} kia hipa me te kore takiuru. Mō tēnei wā, ka taea ngā puka te tukuake ki myIR.</translation>
    </message>
    <message>
      <source>The proxy {proxy} would not connect to {host} (error {status}). Ask IT to allow that address.</source>
      <translation>Kāore te tūmau takawaenga {proxy} i whakaae ki te tūhono ki {host} (hapa {status}). Tonoa te tīma hangarau kia whakaaetia taua wāhitau.</translation>
    </message>
  </context>
  <context>
    <name>gateway.redirect</name>
    <message>
      <source>This is not the sign-in that Payday Desktop is waiting for.</source>
      <translation>Ehara tēnei i te takiuru e tāria ana e Payday Desktop.</translation>
    </message>
    <message>
      <source>You can close this tab and go back to Payday Desktop.</source>
      <translation>Ka taea e koe te kati i tēnei ripa, ka hoki ki Payday Desktop.</translation>
    </message>
    <message>
      <source>You are not signed in. You can close this tab.</source>
      <translation>Kāore koe i takiuru. Ka taea e koe te kati i tēnei ripa.</translation>
    </message>
    <message>
      <source>Sign-in needs one of these ports, but other programs are using them all: {ports}. Close any other payroll program and try again.</source>
      <translation>Me whai te takiuru i tētahi o ēnei tauranga, engari kei te whakamahia katoatia e ētahi atu papatono: {ports}. Katia ērā atu papatono utu kaimahi, ka ngana anō.</translation>
    </message>
    <message>
      <source>Sign-in was not finished in time. If the browser showed an error, check the client id and redirect ports in Settings.</source>
      <translation>Kāore te takiuru i oti i roto i te wā. Mēnā i whakaatu hapa te pūtirotiro, tirohia te tautohu kiritaki me ngā tauranga tuku anō i Ngā tautuhinga.</translation>
    </message>
  </context>
  <context>
    <name>gateway.replies</name>
    <message>
      <source>IR's reply could not be read.</source>
      <translation>Kāore i taea te pānui te whakautu a IR.</translation>
    </message>
  </context>
  <context>
    <name>gateway.services</name>
    <message>
      <source>Something went wrong inside IR's system.</source>
      <translation>I raru tētahi mea i roto i te pūnaha a IR.</translation>
    </message>
    <message>
      <source>This myIR logon may not use the gateway. Ask the owner of the myIR account to allow it.</source>
      <translation>Kāore tēnei takiuru myIR e āhei te whakamahi i te kuaha. Tonoa te rangatira o te pūkete myIR kia whakaae.</translation>
    </message>
    <message>
      <source>This myIR logon has no access to this account. Check the IRD number, or sign in as someone who has.</source>
      <translation>Kāore he āheinga o tēnei takiuru myIR ki tēnei pūkete. Tirohia te tau IRD, takiuru rānei hei tangata whai āheinga.</translation>
    </message>
    <message>
      <source>IR does not recognise the software provider. Check the provider and platform in Settings.</source>
      <translation>Kāore a IR e mōhio ki te kaiwhakarato pūmanawa. Tirohia te kaiwhakarato me te tūāpapa i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>IR does not offer this for that type of account.</source>
      <translation>Kāore a IR e whakarato i tēnei mō taua momo pūkete.</translation>
    </message>
    <message>
      <source>IR has retired this version of the service. Install the latest Payday Desktop.</source>
      <translation>Kua whakamutua e IR tēnei putanga o te ratonga. Tāutahia te Payday Desktop hou rawa.</translation>
    </message>
    <message>
      <source>IR did not recognise the request. Install the latest Payday Desktop.</source>
      <translation>Kāore a IR i mōhio ki te tono. Tāutahia te Payday Desktop hou rawa.</translation>
    </message>
    <message>
      <source>IR found a value in the wrong form.</source>
      <translation>I kite a IR i tētahi uara e hē ana te āhua.</translation>
    </message>
    <message>
      <source>An IRD number fails its check digit. Look for a mistyped digit.</source>
      <translation>Kāore tētahi tau IRD e hāngai ki tōna mati whakaū. Kimihia he mati i hē te pato.</translation>
    </message>
    <message>
      <source>IR code {code}: {text}</source>
      <translation>Waehere IR {code}: {text}</translation>
    </message>
  </context>
  <context>
    <name>gateway.soap</name>
    <message>
      <source>IR's reply is larger than the {size} MB limit.</source>
      <translation>He nui ake te whakautu a IR i te tepe o te {size} MB.</translation>
    </message>
    <message>
      <source>IR's gateway reported a fault: {fault}</source>
      <translation>I pūrongo te kuaha a IR i tētahi raru: {fault}</translation>
    </message>
  </context>
  <context>
    <name>shared</name>
    <message>
      <source>Made</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>I hangaia</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kōnae</translation>
    </message>
    <message>
      <source>IRD number</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Tau IRD</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Ingoa</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Pūkete</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Rārangi</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Tūnga</translation>
    </message>
    <message>
      <source>Mail</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Mēra</translation>
    </message>
    <message>
      <source>Refunds</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Ngā whakahokinga moni</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kupuhipa</translation>
    </message>
    <message>
      <source>Say which list with --list: {choices}</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Tohua te rārangi mā --list: {choices}</translation>
    </message>
    <message>
      <source>The employer's name.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Te ingoa o te kaituku mahi.</translation>
    </message>
    <message>
      <source>{name} is set up as an employer.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua whakaritea a {name} hei kaituku mahi.</translation>
    </message>
    <message>
      <source>The file's password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Te kupuhipa o te kōnae</translation>
    </message>
    <message>
      <source>That is exactly what was filed, so nothing was sent.</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>He ōrite tonu tēnā ki tērā i tukuna, nō reira kāore he mea i tukuna ināianei.</translation>
    </message>
    <message>
      <source>IR's reason code.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Te waehere take a IR.</translation>
    </message>
    <message>
      <source>What you saw. It is kept in the history.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Tāu i kite ai. Ka puritia ki te hītori.</translation>
    </message>
    <message>
      <source>and {n} more finding</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>me te {n} atu kitenga</translation>
    </message>
    <message>
      <source>and {n} more findings</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>me ētahi atu kitenga {n}</translation>
    </message>
    <message>
      <source>Id</source>
      <extracomment>Used in cli</extracomment>
      <translation>Id</translation>
    </message>
    <message>
      <source>Employer</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Kaituku mahi</translation>
    </message>
    <message>
      <source>Return</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Puka</translation>
    </message>
    <message>
      <source>Lines</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Ngā rārangi</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>Used in cli, domain, files, ui, workflows</extracomment>
      <translation>Moni</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Rā kati</translation>
    </message>
    <message>
      <source>Tax codes</source>
      <extracomment>Used in cli, domain</extracomment>
      <translation>Ngā waehere tāke</translation>
    </message>
    <message>
      <source>Started</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>I tīmata</translation>
    </message>
    <message>
      <source>Finished</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>I mutu</translation>
    </message>
    <message>
      <source>“{ours}” is written as “{written}”.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Ka tuhia a “{ours}” hei “{written}”.</translation>
    </message>
    <message>
      <source>Without it</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Ki te kore</translation>
    </message>
    <message>
      <source>With it</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Ki te whakamahia</translation>
    </message>
    <message>
      <source>Issued</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>I puta</translation>
    </message>
    <message>
      <source>Employee</source>
      <extracomment>Used in cli, domain, ui</extracomment>
      <translation>Kaimahi</translation>
    </message>
    <message>
      <source>Gateway</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kuaha</translation>
    </message>
    <message>
      <source>Signed out here, but IR could not be told. The sign-in ends by itself within eight hours.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua takiputa i konei, engari kāore i taea te whakamōhio i a IR. Ka mutu noa te takiuru i roto i te waru hāora.</translation>
    </message>
    <message>
      <source>The file to write.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Te kōnae hei tuhi.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua tiakina a {path}.</translation>
    </message>
    <message>
      <source>You have looked in myIR, and this return is not there.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Kua titiro koe ki myIR, ā, kāore tēnei puka i reira.</translation>
    </message>
    <message>
      <source>{name} is now on this computer. IR will be asked before anything is sent.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kei tēnei rorohiko a {name} ināianei. Ka pātaihia a IR i mua i te tuku i tētahi mea.</translation>
    </message>
    <message>
      <source>{name} is filed from here again. IR will be asked before anything is sent.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Ka tukuna anō ngā puka a {name} i konei. Ka pātaihia a IR i mua i te tuku i tētahi mea.</translation>
    </message>
    <message>
      <source>Say what a column holds. With no field, leave it out.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Tohua he aha kei tētahi tīwae. Ki te kore he āpure, ka mahue te tīwae.</translation>
    </message>
    <message>
      <source>Nothing was stored. Mend that, or add --anyway if it is right as it stands.</source>
      <extracomment>Used in cli</extracomment>
      <translation>Kāore he mea i tiakina. Whakatikaina tērā, tāpiria rānei te --anyway mēnā kei te tika tonu.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Kua whakakorea.</translation>
    </message>
    <message>
      <source>Passed</source>
      <extracomment>Used in cli</extracomment>
      <translation>I angitu</translation>
    </message>
    <message>
      <source>FAILED</source>
      <extracomment>Used in cli</extracomment>
      <translation>I RAHUA</translation>
    </message>
    <message>
      <source>{place}: {message}</source>
      <extracomment>Used in cli, files, ui, workflows</extracomment>
      <translation>{place}: {message}</translation>
    </message>
    <message>
      <source>Field</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Āpure</translation>
    </message>
    <message>
      <source>Nothing is due.</source>
      <extracomment>Used in cli, gateway</extracomment>
      <translation>Kāore he mea e tika ana kia tukuna.</translation>
    </message>
    <message>
      <source>Left off, with no pay: {names}.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua waiho ki waho, kāore he utu: {names}.</translation>
    </message>
    <message>
      <source>Net pay</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Utu more</translation>
    </message>
    <message>
      <source>Paid</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Utua</translation>
    </message>
    <message>
      <source>Owed</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Hei utu</translation>
    </message>
    <message>
      <source>To pay IR</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Hei utu ki a IR</translation>
    </message>
    <message>
      <source>Still owed</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Hei utu tonu</translation>
    </message>
    <message>
      <source>Period ending</source>
      <extracomment>Used in cli, domain, ui, workflows</extracomment>
      <translation>Mutunga o te wā</translation>
    </message>
    <message>
      <source>Pay by</source>
      <extracomment>Used in cli, workflows</extracomment>
      <translation>Rā kati utu</translation>
    </message>
    <message>
      <source>Particulars</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Ngā kōrero</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Waehere</translation>
    </message>
    <message>
      <source>Payday</source>
      <extracomment>Used in cli, domain, files, ui, workflows</extracomment>
      <translation>Rā utu</translation>
    </message>
    <message>
      <source>Submission key</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Kī tukunga</translation>
    </message>
    <message>
      <source>Gateway id</source>
      <extracomment>Used in cli, ui, workflows</extracomment>
      <translation>Id kuaha</translation>
    </message>
    <message>
      <source>New password</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kupuhipa hou</translation>
    </message>
    <message>
      <source>The data and its backups are encrypted. Copies saved elsewhere before now are not.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua whakamunaia ngā raraunga me ngā tārua tiaki. Kāore ngā tārua i tiakina ki wāhi kē i mua i tēnei.</translation>
    </message>
    <message>
      <source>The password is removed. The data and its backups are not encrypted.</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Kua tangohia te kupuhipa. Kāore ngā raraunga me ngā tārua tiaki i te whakamunaia.</translation>
    </message>
    <message>
      <source>Returns</source>
      <extracomment>Used in cli, ui</extracomment>
      <translation>Ngā puka</translation>
    </message>
    <message>
      <source>A gateway's address must start with https://, unless it is on this computer.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Me tīmata te wāhitau kuaha ki te https://, hāunga ia mēnā kei tēnei rorohiko.</translation>
    </message>
    <message>
      <source>Who IR should contact</source>
      <extracomment>Used in domain</extracomment>
      <translation>Me whakapā a IR ki a wai</translation>
    </message>
    <message>
      <source>Files with</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Ka tuku ki</translation>
    </message>
    <message>
      <source>Contact name</source>
      <extracomment>Used in domain</extracomment>
      <translation>Ingoa whakapā</translation>
    </message>
    <message>
      <source>Contact phone</source>
      <extracomment>Used in domain</extracomment>
      <translation>Waea whakapā</translation>
    </message>
    <message>
      <source>Contact email</source>
      <extracomment>Used in domain</extracomment>
      <translation>Īmēra whakapā</translation>
    </message>
    <message>
      <source>PAYE intermediary's IRD number</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Tau IRD o te takawaenga PAYE</translation>
    </message>
    <message>
      <source>Account id</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Id pūkete</translation>
    </message>
    <message>
      <source>Write the account id like 123456785EMP002.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Tuhia te id pūkete kia pērā i te 123456785EMP002.</translation>
    </message>
    <message>
      <source>Next payday</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Te rā utu whai ake</translation>
    </message>
    <message>
      <source>Wages</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Utu mahi</translation>
    </message>
    <message>
      <source>Contractors</source>
      <extracomment>Used in domain</extracomment>
      <translation>Ngā kaikirimana</translation>
    </message>
    <message>
      <source>Employer KiwiSaver</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>KiwiSaver kaituku mahi</translation>
    </message>
    <message>
      <source>GST</source>
      <extracomment>Used in domain</extracomment>
      <translation>GST</translation>
    </message>
    <message>
      <source>Software platform</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Tūāpapa pūmanawa</translation>
    </message>
    <message>
      <source>Student loan</source>
      <extracomment>Used in domain</extracomment>
      <translation>Pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>A client can move only to another list of the same kind.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Ka taea te neke te kiritaki ki tētahi atu rārangi o taua momo anake.</translation>
    </message>
    <message>
      <source>Only a tax agent can be a client's customer master.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Ko te māngai tāke anake ka āhei hei kaiwhakahaere matua mō te kiritaki.</translation>
    </message>
    <message>
      <source>That type of account cannot be linked to this list.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Kāore e taea tēnā momo pūkete te hono ki tēnei rārangi.</translation>
    </message>
    <message>
      <source>That link has been asked for, and the client has yet to approve it.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Kua tonoa tēnā hono, ā, kāore anō kia whakaaetia e te kiritaki.</translation>
    </message>
    <message>
      <source>A PAYE intermediary must receive the client's mail.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Me whiwhi te takawaenga PAYE i ngā mēra a te kiritaki.</translation>
    </message>
    <message>
      <source>A customer master link cannot redirect refunds.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Kāore e taea e te hono kaiwhakahaere matua te tuku i ngā whakahokinga moni ki wāhi kē.</translation>
    </message>
    <message>
      <source>That list has no refund account. Add one to it in myIR first.</source>
      <extracomment>Used in domain, gateway</extracomment>
      <translation>Kāore he pūkete whakahokinga moni o tēnā rārangi. Tāpiria tētahi ki reira i myIR i te tuatahi.</translation>
    </message>
    <message>
      <source>Hours</source>
      <extracomment>Used in domain</extracomment>
      <translation>Hāora</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kāo</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>Used in domain</extracomment>
      <translation>Āe</translation>
    </message>
    <message>
      <source>First name</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Ingoa tuatahi</translation>
    </message>
    <message>
      <source>Last name</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Ingoa whānau</translation>
    </message>
    <message>
      <source>Enter 0 if the employee has not given you one.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tāurua te 0 mēnā kāore anō te kaimahi kia homai i tētahi.</translation>
    </message>
    <message>
      <source>Tax code</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Waehere tāke</translation>
    </message>
    <message>
      <source>Start date</source>
      <extracomment>Used in domain</extracomment>
      <translation>Rā tīmata</translation>
    </message>
    <message>
      <source>KiwiSaver</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>KiwiSaver</translation>
    </message>
    <message>
      <source>Hourly rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Utu ā-hāora</translation>
    </message>
    <message>
      <source>Hours each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Hāora i ia utu</translation>
    </message>
    <message>
      <source>Salary a year</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Utu ā-tau</translation>
    </message>
    <message>
      <source>Bank account</source>
      <extracomment>Used in domain, files, ui</extracomment>
      <translation>Pūkete pēke</translation>
    </message>
    <message>
      <source>This is too much for an hour. Put a salary in its own column.</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>He nui rawa tēnei mō te hāora kotahi. Tuhia te utu ā-tau ki tōna ake tīwae.</translation>
    </message>
    <message>
      <source>Overpaid</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kua tuhene te utu</translation>
    </message>
    <message>
      <source>To be transferred</source>
      <extracomment>Used in domain</extracomment>
      <translation>Hei whakawhiti</translation>
    </message>
    <message>
      <source>This cannot be negative. Enter zero or more.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kāore e āhei kia tōraro tēnei. Tāurua te kore, neke atu rānei.</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Tāpiri</translation>
    </message>
    <message>
      <source>Provisional tax</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tāke tārewa</translation>
    </message>
    <message>
      <source>Description</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Whakaahuatanga</translation>
    </message>
    <message>
      <source>Filing frequency</source>
      <extracomment>Used in domain</extracomment>
      <translation>Auau tuku</translation>
    </message>
    <message>
      <source>Purchases</source>
      <extracomment>Used in domain</extracomment>
      <translation>Ngā hokonga mai</translation>
    </message>
    <message>
      <source>Sales and income</source>
      <extracomment>Used in domain</extracomment>
      <translation>Ngā hokonga atu me ngā moni whiwhi</translation>
    </message>
    <message>
      <source>Entry {n}, {field}: {message}</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tāurunga {n}, {field}: {message}</translation>
    </message>
    <message>
      <source>This repeats an earlier line. Remove one unless they were paid twice.</source>
      <extracomment>Used in domain</extracomment>
      <translation>He tāruatanga tēnei o tētahi rārangi o mua. Tangohia tētahi, hāunga ia mēnā e rua ngā wā i utua ai ia.</translation>
    </message>
    <message>
      <source>Month ending</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Mutunga o te marama</translation>
    </message>
    <message>
      <source>IR has registered us as a multi-filer</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kua rēhitatia mātou e IR hei kaituku puka maha</translation>
    </message>
    <message>
      <source>Date of birth</source>
      <extracomment>Used in domain</extracomment>
      <translation>Rā whānau</translation>
    </message>
    <message>
      <source>Email</source>
      <extracomment>Used in domain</extracomment>
      <translation>Īmēra</translation>
    </message>
    <message>
      <source>Gross</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Utu peke</translation>
    </message>
    <message>
      <source>Paid on</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Rā i utua ai</translation>
    </message>
    <message>
      <source>Country</source>
      <extracomment>Used in domain</extracomment>
      <translation>Whenua</translation>
    </message>
    <message>
      <source>A period ends on the last day of a month, such as {day}.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Ka mutu te wā i te rā whakamutunga o te marama, pērā i te {day}.</translation>
    </message>
    <message>
      <source>Retiring allowance</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tahua rītaia</translation>
    </message>
    <message>
      <source>Daily</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Ia rā</translation>
    </message>
    <message>
      <source>Items</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Ngā tūemi</translation>
    </message>
    <message>
      <source>Other deductions</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tangohanga kē atu</translation>
    </message>
    <message>
      <source>Period start</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tīmatanga o te wā</translation>
    </message>
    <message>
      <source>Period end</source>
      <extracomment>Used in domain, files, ui</extracomment>
      <translation>Mutunga o te wā</translation>
    </message>
    <message>
      <source>Frequency</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Auau</translation>
    </message>
    <message>
      <source>Pay staff</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Utu i ngā kaimahi</translation>
    </message>
    <message>
      <source>Payslips</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Ngā pepa utu</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Hautaka</translation>
    </message>
    <message>
      <source>Add {name}: {amount}.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tāpiria te {name}: {amount}.</translation>
    </message>
    <message>
      <source>Take off {name}: {amount}.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tangohia te {name}: {amount}.</translation>
    </message>
    <message>
      <source>This change ends before it starts. Check both dates.</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Ka mutu tēnei panonitanga i mua i tōna tīmatanga. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>{first} to {last}</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>{first} ki te {last}</translation>
    </message>
    <message>
      <source>Write a percentage, such as 17.5, not a fraction.</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tuhia he ōrau, pērā i te 17.5, kaua he hautau.</translation>
    </message>
    <message>
      <source>Usual pay</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Utu māori</translation>
    </message>
    <message>
      <source>ESCT rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Pāpātanga ESCT</translation>
    </message>
    <message>
      <source>Child support each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tautoko tamariki i ia utu</translation>
    </message>
    <message>
      <source>Payroll giving each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Koha ā-utu i ia utu</translation>
    </message>
    <message>
      <source>Voluntary extra loan each pay</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Utu pūtea tārewa tāpiri tūao i ia utu</translation>
    </message>
    <message>
      <source>Contractor or tailored tax rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Pāpātanga tāke kaikirimana, whakahāngai rānei</translation>
    </message>
    <message>
      <source>Special student loan rate</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Pāpātanga motuhake pūtea tārewa ākonga</translation>
    </message>
    <message>
      <source>Choose how often this person is paid.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kōwhiria te auau o te utu i tēnei tangata.</translation>
    </message>
    <message>
      <source>IR has the return, but not this correction.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kei a IR te puka, engari kāore i a ia tēnei whakatikanga.</translation>
    </message>
    <message>
      <source>Enter the figures in myIR, then say so here.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tāurua ngā tau ki myIR, kātahi ka whakamōhio mai ki konei.</translation>
    </message>
    <message>
      <source>Upload the file in myIR, then say so here.</source>
      <extracomment>Used in domain</extracomment>
      <translation>Tukuna ake te kōnae ki myIR, kātahi ka whakamōhio mai ki konei.</translation>
    </message>
    <message>
      <source>This waits until {title} has been reversed.</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Ka tatari tēnei kia hurihia whakamuri rā anō a {title}.</translation>
    </message>
    <message>
      <source>Due {day}</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Rā kati: {day}</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kua whakakāhoretia</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Kāore anō kia whakaūngia</translation>
    </message>
    <message>
      <source>New</source>
      <extracomment>Used in domain</extracomment>
      <translation>Hou</translation>
    </message>
    <message>
      <source>Not sent</source>
      <extracomment>Used in domain</extracomment>
      <translation>Kāore i tukuna</translation>
    </message>
    <message>
      <source>Opting out</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Te kōwhiri kia puta</translation>
    </message>
    <message>
      <source>Finish date</source>
      <extracomment>Used in domain</extracomment>
      <translation>Rā mutu</translation>
    </message>
    <message>
      <source>Mobile</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Waea pūkoro</translation>
    </message>
    <message>
      <source>Daytime phone</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Waea awatea</translation>
    </message>
    <message>
      <source>Flat or unit</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Whare rīhi, wae rānei</translation>
    </message>
    <message>
      <source>Suburb</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Takiwā noho</translation>
    </message>
    <message>
      <source>Town or city</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tāone, tāone nui rānei</translation>
    </message>
    <message>
      <source>Pay that is exempt</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Utu kua whakawāteahia</translation>
    </message>
    <message>
      <source>Why it is late</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Te take i tōmuri ai</translation>
    </message>
    <message>
      <source>Employee number</source>
      <extracomment>Used in domain, files</extracomment>
      <translation>Tau kaimahi</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Mai i</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Take</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kua oti</translation>
    </message>
    <message>
      <source>New employee</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kaimahi hou</translation>
    </message>
    <message>
      <source>Not at IR</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kāore i a IR</translation>
    </message>
    <message>
      <source>Only at IR</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kei a IR anake</translation>
    </message>
    <message>
      <source>Checking the lines</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>E tirohia ana ngā rārangi</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>Used in domain, workflows</extracomment>
      <translation>Kua whakatikaina</translation>
    </message>
    <message>
      <source>Reversed</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Kua hurihia whakamuri</translation>
    </message>
    <message>
      <source>Filed</source>
      <extracomment>Used in domain, ui, workflows</extracomment>
      <translation>Kua tukuna</translation>
    </message>
    <message>
      <source>Sending</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>E tukuna ana</translation>
    </message>
    <message>
      <source>Queued</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>Kei te tūtira</translation>
    </message>
    <message>
      <source>{n} error</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} hapa</translation>
    </message>
    <message>
      <source>{n} errors</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} hapa</translation>
    </message>
    <message>
      <source>{n} query</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} uiui</translation>
    </message>
    <message>
      <source>{n} queries</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>{n} uiui</translation>
    </message>
    <message>
      <source>This is needed. Fill it in.</source>
      <extracomment>Used in domain, ui</extracomment>
      <translation>E hiahiatia ana tēnei. Whakakīia.</translation>
    </message>
    <message>
      <source>It is damaged or cut short. Save or export it again.</source>
      <extracomment>Used in files</extracomment>
      <translation>Kua pakaru, kua poroa rānei. Tiakina anō, kaweakehia anō rānei.</translation>
    </message>
    <message>
      <source>Reading the hand-over file</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>E pānui ana i te kōnae tuku atu</translation>
    </message>
    <message>
      <source>{path} could not be read: {why}.</source>
      <extracomment>Used in files, workflows</extracomment>
      <translation>Kāore i taea te pānui i {path}: {why}.</translation>
    </message>
    <message>
      <source>Reading the lines</source>
      <extracomment>Used in files, store, workflows</extracomment>
      <translation>E pānui ana i ngā rārangi</translation>
    </message>
    <message>
      <source>Employees</source>
      <extracomment>Used in files, ui, workflows</extracomment>
      <translation>Ngā kaimahi</translation>
    </message>
    <message>
      <source>No line has been changed, so there is nothing to upload.</source>
      <extracomment>Used in files, workflows</extracomment>
      <translation>Kāore he rārangi i panonitia, nō reira kāore he mea hei tukuake.</translation>
    </message>
    <message>
      <source>Row {row} does not say which employer it is for. {why}</source>
      <extracomment>Used in files</extracomment>
      <translation>Kāore te haupae {row} e kī mō tēhea kaituku mahi. {why}</translation>
    </message>
    <message>
      <source>It has headings, but nobody's pay under them.</source>
      <extracomment>Used in files</extracomment>
      <translation>He pane ōna, engari kāore he utu a tētahi i raro.</translation>
    </message>
    <message>
      <source>Pay period</source>
      <extracomment>Used in files, ui, workflows</extracomment>
      <translation>Wā utu</translation>
    </message>
    <message>
      <source>Row {row}: {message}</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Haupae {row}: {message}</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>Used in files</extracomment>
      <translation>Taipitopito</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Uara</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>Used in files, ui</extracomment>
      <translation>Tuhipoka</translation>
    </message>
    <message>
      <source>It is locked with a password. Save a copy without one.</source>
      <extracomment>Used in files</extracomment>
      <translation>Kua rakaina ki te kupuhipa. Tiakina he tārua kāore ōna kupuhipa.</translation>
    </message>
    <message>
      <source>Preparing the return</source>
      <extracomment>Used in gateway</extracomment>
      <translation>E whakarite ana i te puka</translation>
    </message>
    <message>
      <source>This return was filed in IR's older format, which can no longer be amended.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>I tukuna tēnei puka ki te hōputu tawhito a IR, ā, kua kore tērā e taea te whakatika.</translation>
    </message>
    <message>
      <source>IR has no return for that date.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>Kāore he puka i a IR mō taua rā.</translation>
    </message>
    <message>
      <source>IR does not offer this for that form.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>Kāore a IR e whakarato i tēnei mō taua puka.</translation>
    </message>
    <message>
      <source>IR's reply could not be read: {why}</source>
      <extracomment>Used in gateway</extracomment>
      <translation>Kāore i taea te pānui te whakautu a IR: {why}</translation>
    </message>
    <message>
      <source>IR's gateway answered with error {status}.</source>
      <extracomment>Used in gateway, workflows</extracomment>
      <translation>I whakautu te kuaha a IR ki te hapa {status}.</translation>
    </message>
    <message>
      <source>That has been sent to IR, so it cannot be changed or removed.</source>
      <extracomment>Used in store, workflows</extracomment>
      <translation>Kua tukuna tērā ki a IR, nō reira kāore e taea te huri, te tango rānei.</translation>
    </message>
    <message>
      <source>Storing the lines</source>
      <extracomment>Used in store, workflows</extracomment>
      <translation>E tiaki ana i ngā rārangi</translation>
    </message>
    <message>
      <source>Your data could not be opened</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore i taea ō raraunga te huaki</translation>
    </message>
    <message>
      <source>Quit</source>
      <extracomment>Used in ui</extracomment>
      <translation>Waiho</translation>
    </message>
    <message>
      <source>Signing in</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E takiuru ana</translation>
    </message>
    <message>
      <source>Backups</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā tārua tiaki</translation>
    </message>
    <message>
      <source>Save a copy</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki tārua</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki i te kōnae…</translation>
    </message>
    <message>
      <source>Save a copy…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki tārua…</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kati</translation>
    </message>
    <message>
      <source>Set up an employer</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakarite kaituku mahi</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki</translation>
    </message>
    <message>
      <source>Guide</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Aratohu</translation>
    </message>
    <message>
      <source>‹ Back</source>
      <extracomment>Used in ui</extracomment>
      <translation>‹ Hoki</translation>
    </message>
    <message>
      <source>Review and file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Arotake me te tuku</translation>
    </message>
    <message>
      <source>New payday</source>
      <extracomment>Used in ui</extracomment>
      <translation>Rā utu hou</translation>
    </message>
    <message>
      <source>Search</source>
      <extracomment>Used in ui</extracomment>
      <translation>Rapu</translation>
    </message>
    <message>
      <source>Switch employer</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakawhiti kaituku mahi</translation>
    </message>
    <message>
      <source>Fill down</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakakī whakararo</translation>
    </message>
    <message>
      <source>Remove the chosen lines</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tango i ngā rārangi kua kōwhiria</translation>
    </message>
    <message>
      <source>Remove it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tangohia</translation>
    </message>
    <message>
      <source>Client list</source>
      <extracomment>Used in ui</extracomment>
      <translation>Rārangi kiritaki</translation>
    </message>
    <message>
      <source>IR no longer has that link.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kua kore taua hono i a IR.</translation>
    </message>
    <message>
      <source>Looking up the client</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E rapu ana i te kiritaki</translation>
    </message>
    <message>
      <source>Add an employer…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tāpiri kaituku mahi…</translation>
    </message>
    <message>
      <source>Take it back</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakahoki mai</translation>
    </message>
    <message>
      <source>Save the file again…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki anō i te kōnae…</translation>
    </message>
    <message>
      <source>Not filed yet</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kāore anō kia tukuna</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakakore</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tango</translation>
    </message>
    <message>
      <source>Continue</source>
      <extracomment>Used in ui</extracomment>
      <translation>Haere tonu</translation>
    </message>
    <message>
      <source>Reading the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>E pānui ana i te kōnae</translation>
    </message>
    <message>
      <source>Importing employees</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E kawe mai ana i ngā kaimahi</translation>
    </message>
    <message>
      <source>Left out</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua whakarērea</translation>
    </message>
    <message>
      <source>Added</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua tāpiria</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>Used in ui</extracomment>
      <translation>Hua</translation>
    </message>
    <message>
      <source>Checks</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā tirotiro</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Haupae {row}</translation>
    </message>
    <message>
      <source>Paydays in the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā rā utu i te kōnae</translation>
    </message>
    <message>
      <source>Import</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kawemai</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>Used in ui</extracomment>
      <translation>Hoki</translation>
    </message>
    <message>
      <source>Checking the paydays</source>
      <extracomment>Used in ui</extracomment>
      <translation>E tirotiro ana i ngā rā utu</translation>
    </message>
    <message>
      <source>Importing</source>
      <extracomment>Used in ui</extracomment>
      <translation>E kawemai ana</translation>
    </message>
    <message>
      <source>Pay files ({patterns});;All files (*)</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā kōnae utu ({patterns});;Ngā kōnae katoa (*)</translation>
    </message>
    <message>
      <source>Filing</source>
      <extracomment>Used in ui</extracomment>
      <translation>E tuku ana</translation>
    </message>
    <message>
      <source>Pay cycle</source>
      <extracomment>Used in ui</extracomment>
      <translation>Huringa utu</translation>
    </message>
    <message>
      <source>Opening balances</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā toenga tīmatanga</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>Used in ui</extracomment>
      <translation>Panuku</translation>
    </message>
    <message>
      <source>Import a list…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kawemai rārangi…</translation>
    </message>
    <message>
      <source>Open it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Huaki</translation>
    </message>
    <message>
      <source>Recording it</source>
      <extracomment>Used in ui</extracomment>
      <translation>E tuhi ana</translation>
    </message>
    <message>
      <source>Yes, it is filed</source>
      <extracomment>Used in ui</extracomment>
      <translation>Āe, kua tukuna</translation>
    </message>
    <message>
      <source>Make it a draft</source>
      <extracomment>Used in ui</extracomment>
      <translation>Huri hei hukihuki</translation>
    </message>
    <message>
      <source>Open myIR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Huaki i myIR</translation>
    </message>
    <message>
      <source>I have filed it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua tukuna e au</translation>
    </message>
    <message>
      <source>Later</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ā muri ake</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tārua</translation>
    </message>
    <message>
      <source>Copied</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua tāruatia</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tīmata</translation>
    </message>
    <message>
      <source>Checking with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>E pātai ana ki a IR</translation>
    </message>
    <message>
      <source>Starting the payday</source>
      <extracomment>Used in ui</extracomment>
      <translation>E tīmata ana i te rā utu</translation>
    </message>
    <message>
      <source>That includes {amount} not filed yet.</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kei roto i tērā te {amount} kāore anō kia tukuna.</translation>
    </message>
    <message>
      <source>Saving</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E tiaki ana</translation>
    </message>
    <message>
      <source>Who is owed what</source>
      <extracomment>Used in ui</extracomment>
      <translation>Te moni hei utu ki ia tangata</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā kōnae CSV (*.csv)</translation>
    </message>
    <message>
      <source>Print…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tā…</translation>
    </message>
    <message>
      <source>The password is changed.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kua hurihia te kupuhipa.</translation>
    </message>
    <message>
      <source>Change it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Hurihia</translation>
    </message>
    <message>
      <source>Receipt</source>
      <extracomment>Used in ui</extracomment>
      <translation>Rīhiti</translation>
    </message>
    <message>
      <source>Summary</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakarāpopototanga</translation>
    </message>
    <message>
      <source>Adding up the year</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E tatau ana i te tau</translation>
    </message>
    <message>
      <source>Statement of earnings</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Tauākī moni whiwhi</translation>
    </message>
    <message>
      <source>Nothing filed in this tax year</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore he mea i tukuna i tēnei tau tāke</translation>
    </message>
    <message>
      <source>People</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā tāngata</translation>
    </message>
    <message>
      <source>To send: {changes}.</source>
      <extracomment>Used in ui</extracomment>
      <translation>Hei tuku: {changes}.</translation>
    </message>
    <message>
      <source>{field}: {message}</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>{field}: {message}</translation>
    </message>
    <message>
      <source>Compare with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakatairite ki a IR</translation>
    </message>
    <message>
      <source>Differences</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā rerekētanga</translation>
    </message>
    <message>
      <source>Difference</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Rerekētanga</translation>
    </message>
    <message>
      <source>At IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kei a IR</translation>
    </message>
    <message>
      <source>That could not be done</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore i taea tērā</translation>
    </message>
    <message>
      <source>Save changes for myIR…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tiaki panonitanga mō myIR…</translation>
    </message>
    <message>
      <source>Telling IR about employees</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E whakamōhio ana i a IR mō ngā kaimahi</translation>
    </message>
    <message>
      <source>Saving the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>E tiaki ana i te kōnae</translation>
    </message>
    <message>
      <source>Preparing the file</source>
      <extracomment>Used in ui</extracomment>
      <translation>E whakarite ana i te kōnae</translation>
    </message>
    <message>
      <source>Did myIR accept the file?</source>
      <extracomment>Used in ui</extracomment>
      <translation>I whakaaetia te kōnae e myIR?</translation>
    </message>
    <message>
      <source>Yes, IR has it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Āe, kei a IR</translation>
    </message>
    <message>
      <source>Ready</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua rite</translation>
    </message>
    <message>
      <source>File when I'm back online</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tuku ina tuihono anō au</translation>
    </message>
    <message>
      <source>Your record</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tō tuhinga</translation>
    </message>
    <message>
      <source>What you saw, or who at IR you spoke to.</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tāu i kite ai, te tangata rānei o IR i kōrero ai koe.</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kore</translation>
    </message>
    <message>
      <source>Nothing has been sent yet</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore anō he mea kia tukuna</translation>
    </message>
    <message>
      <source>myIR refused it…</source>
      <extracomment>Used in ui</extracomment>
      <translation>I whakakāhoretia e myIR…</translation>
    </message>
    <message>
      <source>IR has it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kei a IR</translation>
    </message>
    <message>
      <source>IR does not have it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore i a IR</translation>
    </message>
    <message>
      <source>The correction of {title} is ready to review.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kua rite te whakatikanga o {title} hei arotake.</translation>
    </message>
    <message>
      <source>Comparing it with what was filed</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E whakatairite ana ki te mea i tukuna</translation>
    </message>
    <message>
      <source>Send it again</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tuku anō</translation>
    </message>
    <message>
      <source>Check with IR</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ui ki a IR</translation>
    </message>
    <message>
      <source>Amend the filed one instead</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakatika kē i te mea kua tukuna</translation>
    </message>
    <message>
      <source>Checking</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E tirotiro ana</translation>
    </message>
    <message>
      <source>{day} (overdue)</source>
      <extracomment>Used in ui</extracomment>
      <translation>{day} (tōmuri)</translation>
    </message>
    <message>
      <source>I have uploaded it</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kua tukuna ake e au</translation>
    </message>
    <message>
      <source>Type here to add a line</source>
      <extracomment>Used in ui</extracomment>
      <translation>Pato ki konei hei tāpiri rārangi</translation>
    </message>
    <message>
      <source>No pay</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore he utu</translation>
    </message>
    <message>
      <source>Changing the lines</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E panoni ana i ngā rārangi</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakatika</translation>
    </message>
    <message>
      <source>Show the figures…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakaatu i ngā tau…</translation>
    </message>
    <message>
      <source>It was not filed…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kāore i tukuna…</translation>
    </message>
    <message>
      <source>Refused or not uploaded…</source>
      <extracomment>Used in ui</extracomment>
      <translation>I whakakāhoretia, kāore rānei i tukuake…</translation>
    </message>
    <message>
      <source>Record what myIR shows…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tuhi i tā myIR e whakaatu ana…</translation>
    </message>
    <message>
      <source>Save wages file…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kōnae utu mahi…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Hītori</translation>
    </message>
    <message>
      <source>Clients</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Ngā kiritaki</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Panoni…</translation>
    </message>
    <message>
      <source>Fetching the client lists</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E tiki ana i ngā rārangi kiritaki</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ētahi atu</translation>
    </message>
    <message>
      <source>Bring up to date</source>
      <extracomment>Used in ui</extracomment>
      <translation>Whakahou</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā pānui</translation>
    </message>
    <message>
      <source>Mark as done</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tohu kua oti</translation>
    </message>
    <message>
      <source>Fetching IR's notices</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>E tiki ana i ngā pānui a IR</translation>
    </message>
    <message>
      <source>Other returns</source>
      <extracomment>Used in ui</extracomment>
      <translation>Puka kē atu</translation>
    </message>
    <message>
      <source>This return</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tēnei puka</translation>
    </message>
    <message>
      <source>Figure</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Momo moni</translation>
    </message>
    <message>
      <source>Paydays</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Ngā rā utu</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Kawemai…</translation>
    </message>
    <message>
      <source>New payday…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Rā utu hou…</translation>
    </message>
    <message>
      <source>Year to date</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Te tau ā mohoa</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā pūrongo</translation>
    </message>
    <message>
      <source>Tax year</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Tau tāke</translation>
    </message>
    <message>
      <source>Settings</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā tautuhinga</translation>
    </message>
    <message>
      <source>Tax rates</source>
      <extracomment>Used in ui</extracomment>
      <translation>Ngā pāpātanga tāke</translation>
    </message>
    <message>
      <source>Today</source>
      <extracomment>Used in ui</extracomment>
      <translation>Tēnei rā</translation>
    </message>
    <message>
      <source>Pay IR…</source>
      <extracomment>Used in ui</extracomment>
      <translation>Utu ki a IR…</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>He aha</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>Used in ui</extracomment>
      <translation>Hei mahi</translation>
    </message>
    <message>
      <source>Not set</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kāore anō kia tautuhia</translation>
    </message>
    <message>
      <source>Signed in</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kua takiuru</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Ngā tapeke</translation>
    </message>
    <message>
      <source>This pay</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Tēnei utu</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Wā</translation>
    </message>
    <message>
      <source>The password is set, but some backups are not encrypted yet. Each start tries again.</source>
      <extracomment>Used in ui, workflows</extracomment>
      <translation>Kua tautuhia te kupuhipa, engari kāore anō ētahi tārua tiaki kia whakamunaia. Ka ngana anō i ia tīmatanga.</translation>
    </message>
    <message>
      <source>Found at IR.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>I kitea i a IR.</translation>
    </message>
    <message>
      <source>Details of {n} employee</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Ngā taipitopito o te {n} kaimahi</translation>
    </message>
    <message>
      <source>Details of {n} employees</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Ngā taipitopito o te {n} kaimahi</translation>
    </message>
    <message>
      <source>The data folder {folder} cannot be used: {why}.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Kāore e taea te kōpaki raraunga {folder} te whakamahi: {why}.</translation>
    </message>
    <message>
      <source>Working out the pay</source>
      <extracomment>Used in workflows</extracomment>
      <translation>E tātai ana i te utu</translation>
    </message>
    <message>
      <source>Give this payday its date first.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Tāurua te rā o tēnei rā utu i te tuatahi.</translation>
    </message>
    <message>
      <source>A correction is under way. These are the figures from before it.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Kei te mahia he whakatikanga. Ko ngā tau ēnei o mua atu i tērā.</translation>
    </message>
    <message>
      <source>Not sent until you agree. {why}</source>
      <extracomment>Used in workflows</extracomment>
      <translation>E kore e tukuna kia whakaae rā anō koe. {why}</translation>
    </message>
    <message>
      <source>IR will not show this return yet.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Kāore anō a IR kia whakaatu i tēnei puka.</translation>
    </message>
    <message>
      <source>First find out whether IR received what was last sent or exported.</source>
      <extracomment>Used in workflows</extracomment>
      <translation>Tuatahi, rapua mēnā i tae ki a IR te mea whakamutunga i tukuna, i kawea ake rānei.</translation>
    </message>
    <message>
      <source>Checking what IR already holds</source>
      <extracomment>Used in workflows</extracomment>
      <translation>E tirotiro ana he aha kei a IR kē</translation>
    </message>
  </context>
  <context>
    <name>simulator.oauth</name>
    <message>
      <source>No client id was given. Enter one in Settings.</source>
      <translation>Kāore he tautohu kiritaki i homai. Tāurua tētahi ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>The redirect address must be a port on 127.0.0.1.</source>
      <translation>Me noho te wāhitau tuku anō hei tauranga i 127.0.0.1.</translation>
    </message>
  </context>
  <context>
    <name>simulator.pages</name>
    <message>
      <source>Practice only. This is not Inland Revenue, and nothing leaves this computer.</source>
      <translation>He whakaharatau noa. Ehara tēnei i Te Tari Taake, ā, kāore he mea e puta atu i tēnei rorohiko.</translation>
    </message>
    <message>
      <source>Sign in to the practice gateway</source>
      <translation>Takiuru ki te kuaha whakaharatau</translation>
    </message>
    <message>
      <source>When you file for real, this is where you sign in to myIR. Here you need no password.</source>
      <translation>Ina tuku tūturu koe, koinei te wāhi e takiuru ai koe ki myIR. Kāore he kupuhipa e hiahiatia i konei.</translation>
    </message>
    <message>
      <source>For the next eight hours, Payday Desktop asks to:</source>
      <translation>Mō ngā hāora e waru e tū mai nei, e tono ana a Payday Desktop ki te:</translation>
    </message>
    <message>
      <source>file and amend practice returns</source>
      <translation>tuku me te whakatika i ngā puka whakaharatau</translation>
    </message>
    <message>
      <source>read those returns and their status</source>
      <translation>pānui i aua puka me ō rātou tūnga</translation>
    </message>
    <message>
      <source>keep practice employees up to date</source>
      <translation>whakahou haere i ngā kaimahi whakaharatau</translation>
    </message>
    <message>
      <source>Allow</source>
      <translation>Whakaae</translation>
    </message>
    <message>
      <source>Deny</source>
      <translation>Whakakāhore</translation>
    </message>
    <message>
      <source>This sign-in cannot go ahead</source>
      <translation>Kāore tēnei takiuru e taea te haere tonu</translation>
    </message>
    <message>
      <source>The practice gateway is running</source>
      <translation>Kei te haere te kuaha whakaharatau</translation>
    </message>
    <message>
      <source>There is nothing to do on this page. File from Payday Desktop.</source>
      <translation>Kāore he mahi i tēnei whārangi. Tukuna ngā puka mai i Payday Desktop.</translation>
    </message>
  </context>
  <context>
    <name>store.database</name>
    <message>
      <source>{path} is damaged, or is not a Payday Desktop file. It has not been changed. Restore a backup, from the window or with “payday restore”.</source>
      <translation>Kua pakaru a {path}, ehara rānei i te kōnae Payday Desktop. Kāore i hurihia. Whakaorangia he tārua tiaki, mā te matapihi, mā “payday restore” rānei.</translation>
    </message>
    <message>
      <source>{path} was written by a newer version of Payday Desktop. It has not been changed. Install the latest version to open it.</source>
      <translation>I tuhia a {path} e tētahi putanga hou ake o Payday Desktop. Kāore i hurihia. Tāutahia te putanga hou rawa hei huaki.</translation>
    </message>
    <message>
      <source>Another program is using the data file. Let it finish, then try again.</source>
      <translation>Kei te whakamahi tētahi atu papatono i te kōnae raraunga. Tukuna kia oti, ka ngana anō.</translation>
    </message>
    <message>
      <source>The last change could not be stored in {folder}: {cause}. Everything before it is safe. Check that the disk has room and that you may write there, then try again.</source>
      <translation>Kāore i taea te panonitanga whakamutunga te tiaki ki {folder}: {cause}. Kei te haumaru ngā mea katoa o mua. Tirohia mēnā he wāhi kei te kōpae, ā, e āhei ana koe te tuhi ki reira, ka ngana anō.</translation>
    </message>
    <message>
      <source>{path} could not be upgraded for this version ({cause}). Your data has not been changed, and the version you had before still opens it.</source>
      <translation>Kāore i taea te whakahou i {path} mō tēnei putanga ({cause}). Kāore ō raraunga i hurihia, ā, ka taea tonu te huaki ki tō putanga o mua.</translation>
    </message>
  </context>
  <context>
    <name>store.employees</name>
    <message>
      <source>That employee is no longer on this computer.</source>
      <translation>Kua kore taua kaimahi i tēnei rorohiko.</translation>
    </message>
  </context>
  <context>
    <name>store.employers</name>
    <message>
      <source>That employer is no longer on this computer.</source>
      <translation>Kua kore taua kaituku mahi i tēnei rorohiko.</translation>
    </message>
  </context>
  <context>
    <name>store.encryption.converting</name>
    <message>
      <source>Encrypting the backups</source>
      <translation>E whakamuna ana i ngā tārua tiaki</translation>
    </message>
    <message>
      <source>Decrypting the backups</source>
      <translation>E wetemuna ana i ngā tārua tiaki</translation>
    </message>
  </context>
  <context>
    <name>store.encryption.key_files</name>
    <message>
      <source>{path} is damaged or missing, so that could not be checked. Nothing has been changed. Use the recovery key in place of the password, or the other way round.</source>
      <translation>Kua pakaru, kua ngaro rānei a {path}, nō reira kāore i taea tērā te tirotiro. Kāore he mea i hurihia. Whakamahia te kī whakaora hei whakakapi i te kupuhipa, te kupuhipa rānei hei whakakapi i te kī.</translation>
    </message>
    <message>
      <source>That is not the password or the recovery key. Nothing has been changed.</source>
      <translation>Ehara tērā i te kupuhipa, i te kī whakaora rānei. Kāore he mea i hurihia.</translation>
    </message>
    <message>
      <source>{path} has a password.</source>
      <translation>He kupuhipa tō {path}.</translation>
    </message>
    <message>
      <source>That is not the password of {path}. Nothing has been changed.</source>
      <translation>Ehara tērā i te kupuhipa o {path}. Kāore he mea i hurihia.</translation>
    </message>
    <message>
      <source>That password does not open {path}. If it came from a backups folder, put that folder's password.key beside it. Otherwise it is damaged, or is not a Payday Desktop backup.</source>
      <translation>Kāore a {path} e tuwhera i taua kupuhipa. Mēnā nō tētahi kōpaki tārua tiaki, waiho te password.key o taua kōpaki ki tōna taha. Ki te kore, kua pakaru, ehara rānei i te tārua tiaki Payday Desktop.</translation>
    </message>
  </context>
  <context>
    <name>store.handovers</name>
    <message>
      <source>Not sent: this employer was handed over to another computer on {when}, and is filed from there. To file here again, take it back under “Hand this employer over” in the File menu, or with “payday handover take-back”.</source>
      <translation>Kāore i tukuna: i tukuna atu tēnei kaituku mahi ki tētahi atu rorohiko i te {when}, ā, ka tukuna āna puka mai i reira. Hei tuku anō i konei, whakahokia mai mā “Tuku atu i tēnei kaituku mahi” i te tahua Kōnae, mā “payday handover take-back” rānei.</translation>
    </message>
  </context>
  <context>
    <name>store.notices</name>
    <message>
      <source>That notice is no longer on this computer.</source>
      <translation>Kua kore taua pānui i tēnei rorohiko.</translation>
    </message>
  </context>
  <context>
    <name>store.returns</name>
    <message>
      <source>There is no payday or return number {id}.</source>
      <translation>Kāore he rā utu, he puka rānei ko {id} te tau.</translation>
    </message>
  </context>
  <context>
    <name>store.revisions</name>
    <message>
      <source>This was changed or filed while you had it open. Look at it again.</source>
      <translation>I hurihia, i tukuna rānei tēnei i te wā e tuwhera ana i a koe. Tirohia anō.</translation>
    </message>
  </context>
  <context>
    <name>store.transfer</name>
    <message>
      <source>Copying the employer's records</source>
      <translation>E tārua ana i ngā tuhinga a te kaituku mahi</translation>
    </message>
  </context>
  <context>
    <name>ui.background_sync</name>
    <message>
      <source>Signed out</source>
      <translation>Kua takiputa</translation>
    </message>
    <message>
      <source>Signing out</source>
      <translation>E takiputa ana</translation>
    </message>
    <message>
      <source>{n} queued return was filed.</source>
      <translation>Kua tukuna te {n} puka o te tūtira.</translation>
    </message>
    <message>
      <source>{n} queued returns were filed.</source>
      <translation>Kua tukuna te {n} puka o te tūtira.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.backups</name>
    <message>
      <source>Made by you</source>
      <translation>Nāu i hanga</translation>
    </message>
    <message>
      <source>Before an upgrade</source>
      <translation>I mua i te whakahou putanga</translation>
    </message>
    <message>
      <source>Before a restore</source>
      <translation>I mua i te whakaora</translation>
    </message>
    <message>
      <source>Payday Desktop backups (*.sqlite3)</source>
      <translation>Ngā tārua tiaki Payday Desktop (*.sqlite3)</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Take</translation>
    </message>
    <message>
      <source>Backing up</source>
      <translation>E hanga ana i te tārua tiaki</translation>
    </message>
    <message>
      <source>Backed up to {path}</source>
      <translation>Kua hangaia he tārua tiaki ki {path}</translation>
    </message>
    <message>
      <source>A backup is made each day the app is used. Keep a copy somewhere else too, in case this computer fails.</source>
      <translation>Ka hangaia he tārua tiaki i ia rā e whakamahia ana te taupānga. Puritia hoki he tārua ki wāhi kē, kei pakaru tēnei rorohiko.</translation>
    </message>
    <message>
      <source>Back up and restore</source>
      <translation>Tārua tiaki me te whakaora</translation>
    </message>
    <message>
      <source>Save a copy with its own password…</source>
      <translation>Tiaki tārua me tōna ake kupuhipa…</translation>
    </message>
    <message>
      <source>Back up now</source>
      <translation>Tārua tiaki ināianei</translation>
    </message>
    <message>
      <source>Restore…</source>
      <translation>Whakaora…</translation>
    </message>
    <message>
      <source>Restore a file…</source>
      <translation>Whakaora kōnae…</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Whakaora</translation>
    </message>
    <message>
      <source>A draft in this backup may have been filed since, so the app will check with IR before it sends anything. Sign in to bring back what was filed in the meantime.</source>
      <translation>Tērā pea kua tukuna tētahi hukihuki o tēnei tārua tiaki i muri mai, nō reira ka pātai te taupānga ki a IR i mua i te tuku i tētahi mea. Takiuru kia whakahokia mai ngā mea i tukuna i taua wā.</translation>
    </message>
    <message>
      <source>Paydays uploaded since this backup was made are in myIR, but not marked as filed here. Look in myIR before you export one, so that none is uploaded twice.</source>
      <translation>Kei myIR ngā rā utu i tukuakehia i muri i tēnei tārua tiaki, engari kāore i tohua i konei kua tukuna. Tirohia a myIR i mua i te kaweake, kia kore ai e rua ngā tukuake.</translation>
    </message>
    <message>
      <source>The data here has no password. You can set one in Settings.</source>
      <translation>Kāore he kupuhipa o ngā raraunga i konei. Ka taea te tautuhi i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Restored</source>
      <translation>Kua whakaorangia</translation>
    </message>
    <message>
      <source>Restoring</source>
      <translation>E whakaora ana</translation>
    </message>
    <message>
      <source>Every employer goes back to how they were in {name}. Today's data is backed up first.</source>
      <translation>Ka hoki ia kaituku mahi ki tōna āhua i {name}. Ka hangaia he tārua tiaki o ngā raraunga o tēnei rā i te tuatahi.</translation>
    </message>
    <message>
      <source>the backup of {when}</source>
      <translation>te tārua tiaki o {when}</translation>
    </message>
    <message>
      <source>Restore this backup?</source>
      <translation>Me whakaora tēnei tārua tiaki?</translation>
    </message>
    <message>
      <source>Restore this backup</source>
      <translation>Whakaora i tēnei tārua tiaki</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.employer</name>
    <message>
      <source>Employer details</source>
      <translation>Ngā taipitopito kaituku mahi</translation>
    </message>
    <message>
      <source>Add employer</source>
      <translation>Tāpiri kaituku mahi</translation>
    </message>
    <message>
      <source>Bureaus and less usual options</source>
      <translation>Ngā takawaenga me ngā kōwhiringa onge</translation>
    </message>
    <message>
      <source>Setting up the sample employer</source>
      <translation>E whakarite ana i te kaituku mahi tauira</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.guide</name>
    <message>
      <source>Pages</source>
      <translation>Ngā whārangi</translation>
    </message>
    <message>
      <source>Search the guide</source>
      <translation>Rapu i te aratohu</translation>
    </message>
    <message>
      <source>No page has those words.</source>
      <translation>Kāore aua kupu i tētahi whārangi.</translation>
    </message>
    <message>
      <source>That file comes with the source code, not with the app.</source>
      <translation>Ka tae mai taua kōnae me te waehere pūtake, kaua me te taupānga.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.admin.support</name>
    <message>
      <source>Save diagnostics</source>
      <translation>Tiaki i ngā tātaritanga</translation>
    </message>
    <message>
      <source>Zip files (*.zip)</source>
      <translation>Ngā kōnae Zip (*.zip)</translation>
    </message>
    <message>
      <source>Saving diagnostics</source>
      <translation>E tiaki ana i ngā tātaritanga</translation>
    </message>
    <message>
      <source>Saved. The file holds no secret and no employee details.</source>
      <translation>Kua tiakina. Kāore he kupu muna, he taipitopito kaimahi rānei i te kōnae.</translation>
    </message>
    <message>
      <source>The last thing you did may not have finished. Your data has just been checked and is safe. If a return was being sent, the app will ask IR about it before sending it again.</source>
      <translation>Tērā pea kāore i oti tō mahi whakamutunga. Kātahi anō ka tirohia ō raraunga, ā, kei te haumaru. Mēnā i te tukuna he puka, ka ui te taupānga ki a IR i mua i te tuku anō.</translation>
    </message>
    <message>
      <source>Your data did not pass its check. Close the app and open it again; you may need to restore a backup.</source>
      <translation>Kāore ō raraunga i puta i te tirotiro. Katia te taupānga, ka huaki anō; tērā pea me whakaora tētahi tārua tiaki.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong</source>
      <translation>I puta he raru ohorere</translation>
    </message>
    <message>
      <source>Technical details</source>
      <translation>Ngā taipitopito hangarau</translation>
    </message>
    <message>
      <source>Save diagnostics…</source>
      <translation>Tiaki i ngā tātaritanga…</translation>
    </message>
    <message>
      <source>Version {version}, under the MIT licence. It uses Qt under the LGPL.

Payday Desktop is not made or endorsed by Inland Revenue. Its te reo Māori is model-translated and has not been reviewed by a speaker.

Your data is in {folder}</source>
      <translation>Putanga {version}, i raro i te raihana MIT. Ka whakamahi i a Qt i raro i te LGPL.

Kāore a Payday Desktop i hangaia, i whakamanaia rānei e Te Tari Taake. Nā tētahi tauira atamai hangahanga tōna reo Māori i whakamāori, ā, kāore anō kia arotakengia e tētahi tangata kōrero Māori.

Kei {folder} ō raraunga</translation>
    </message>
    <message>
      <source>About Payday Desktop</source>
      <translation>Mō Payday Desktop</translation>
    </message>
    <message>
      <source>Import a pay file</source>
      <translation>Kawemai kōnae utu</translation>
    </message>
    <message>
      <source>Edit a cell without replacing it</source>
      <translation>Whakatika pūtau me te kore e whakakapi</translation>
    </message>
    <message>
      <source>Open or close a person's items</source>
      <translation>Huaki, kati rānei i ngā tūemi a te tangata</translation>
    </message>
    <message>
      <source>Explain a figure</source>
      <translation>Whakamārama i tētahi tau</translation>
    </message>
    <message>
      <source>Go to the next error or warning</source>
      <translation>Haere ki te hapa, whakatūpato rānei e whai ake ana</translation>
    </message>
    <message>
      <source>Leave the grid</source>
      <translation>Puta i te tukutuku</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Ngā pokatata papapātuhi</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.certificate</name>
    <message>
      <source>Reading the keyring</source>
      <translation>E pānui ana i te pātaka kī</translation>
    </message>
    <message>
      <source>IR lists its service for client lists only at an address that asks for a certificate. Give the one that IR has enrolled for you: a .pfx or .p12 file, or the certificate and key in PEM. It is kept in this computer's keyring, and used for nothing else.</source>
      <translation>Kei tētahi wāhitau tono tiwhikete anake te ratonga rārangi kiritaki a IR. Homai te tiwhikete kua rēhitatia e IR mōu: he kōnae .pfx, .p12 rānei, te tiwhikete me te kī rānei i te PEM. Ka puritia ki te pātaka kī o tēnei rorohiko, ā, mō tēnei mahi anake.</translation>
    </message>
    <message>
      <source>Client certificate</source>
      <translation>Tiwhikete kiritaki</translation>
    </message>
    <message>
      <source>None chosen</source>
      <translation>Kāore i kōwhiria</translation>
    </message>
    <message>
      <source>If it has one</source>
      <translation>Mēnā he kupuhipa tōna</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Kōwhiri…</translation>
    </message>
    <message>
      <source>Use this certificate</source>
      <translation>Whakamahi i tēnei tiwhikete</translation>
    </message>
    <message>
      <source>Certificates (*.pfx *.p12 *.pem *.crt *.cer *.key)</source>
      <translation>Ngā tiwhikete (*.pfx *.p12 *.pem *.crt *.cer *.key)</translation>
    </message>
    <message>
      <source>Choose the certificate</source>
      <translation>Kōwhiria te tiwhikete</translation>
    </message>
    <message>
      <source>The certificate is stored in this computer's keyring.</source>
      <translation>Kei te pātaka kī o tēnei rorohiko te tiwhikete e puritia ana.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so it is kept only until the app closes.</source>
      <translation>Kāore he pātaka kī haumaru o tēnei rorohiko, nō reira ka puritia kia kati rā anō te taupānga.</translation>
    </message>
    <message>
      <source>Storing the certificate</source>
      <translation>E tiaki ana i te tiwhikete</translation>
    </message>
    <message>
      <source>Removing the certificate</source>
      <translation>E tango ana i te tiwhikete</translation>
    </message>
    <message>
      <source>The certificate is removed.</source>
      <translation>Kua tangohia te tiwhikete.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.clients</name>
    <message>
      <source>{why} Do not send it again: press “Fetch from IR” in a few minutes.</source>
      <translation>{why} Kaua e tukuna anō: pēhia te “Tiki i a IR” ā ētahi meneti.</translation>
    </message>
    <message>
      <source>IR has not said whether it made this change</source>
      <translation>Kāore anō a IR kia kī mēnā i mahia e ia tēnei panonitanga</translation>
    </message>
    <message>
      <source>IR refused the change</source>
      <translation>I whakakāhoretia e IR te panonitanga</translation>
    </message>
    <message>
      <source>IR's mail for the client comes to us</source>
      <translation>Ka tae mai ki a mātou ngā mēra a IR mō te kiritaki</translation>
    </message>
    <message>
      <source>The client's refunds come to our refund account</source>
      <translation>Ka tae mai ngā whakahokinga moni a te kiritaki ki tā mātou pūkete whakahokinga moni</translation>
    </message>
    <message>
      <source>IR will email the client, who must approve the link before you can file.</source>
      <translation>Ka īmēra a IR ki te kiritaki, ā, me whakaae ia ki te hono i mua i tō āhei ki te tuku puka.</translation>
    </message>
    <message>
      <source>Link a client</source>
      <translation>Hono kiritaki</translation>
    </message>
    <message>
      <source>I have checked the IRD number, and we hold signed authority to act</source>
      <translation>Kua tirohia e au te tau IRD, ā, kei a mātou te mana kua hainatia ki te mahi mōna</translation>
    </message>
    <message>
      <source>IR requires signed authority. Tick the box if you hold it.</source>
      <translation>E herea ana e IR te mana kua hainatia. Tohua te pouaka mēnā kei a koe.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Hono</translation>
    </message>
    <message>
      <source>Change the link to {name}</source>
      <translation>Hurihia te hono ki a {name}</translation>
    </message>
    <message>
      <source>Send the change</source>
      <translation>Tuku i te panonitanga</translation>
    </message>
    <message>
      <source>Withdraw the request to {name}?</source>
      <translation>Me unu te tono ki a {name}?</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <translation>Unu</translation>
    </message>
    <message>
      <source>They will no longer be able to approve your link to {ird} ({account}).</source>
      <translation>Kua kore ia e āhei te whakaae ki tō hono ki {ird} ({account}).</translation>
    </message>
    <message>
      <source>Delink {name}?</source>
      <translation>Me wetehono a {name}?</translation>
    </message>
    <message>
      <source>Delink anyway</source>
      <translation>Wetehono tonu</translation>
    </message>
    <message>
      <source>Delink</source>
      <translation>Wetehono</translation>
    </message>
    <message>
      <source>This ends your link to {ird} ({account}) at IR, and the access that it gives. The records on this computer are kept.</source>
      <translation>Ka whakamutu tēnei i tō hono ki {ird} ({account}) i IR, me te āheinga ka homai e te hono. Ka puritia tonutia ngā tuhinga kei tēnei rorohiko.</translation>
    </message>
    <message>
      <source>Still to be sent for this client:</source>
      <translation>Kāore anō kia tukuna mō tēnei kiritaki:</translation>
    </message>
    <message>
      <source>and {n} more</source>
      <translation>me te {n} atu anō</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.find_employer</name>
    <message>
      <source>Employers</source>
      <translation>Ngā kaituku mahi</translation>
    </message>
    <message>
      <source>No employer here has that name or IRD number.</source>
      <translation>Kāore he kaituku mahi i konei nōna taua ingoa, taua tau IRD rānei.</translation>
    </message>
    <message>
      <source>Name or IRD number</source>
      <translation>Ingoa, tau IRD rānei</translation>
    </message>
    <message>
      <source>Switch</source>
      <translation>Whakawhiti</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.bureau.handover</name>
    <message>
      <source>Hand-over files (*.payday)</source>
      <translation>Ngā kōnae tuku atu (*.payday)</translation>
    </message>
    <message>
      <source>{name} has been handed over</source>
      <translation>Kua tukuna atu a {name}</translation>
    </message>
    <message>
      <source>Nothing has been sent from this computer since {when}. If the other computer has done any work, have the employer handed back in a file instead, so that its history comes too.</source>
      <translation>Kāore he mea i tukuna i tēnei rorohiko mai i {when}. Mēnā kua mahia he mahi ki tērā atu rorohiko, tonoa kētia kia whakahokia mai te kaituku mahi mā te kōnae, kia tae mai ai hoki tōna hītori.</translation>
    </message>
    <message>
      <source>Hand {name} over</source>
      <translation>Tuku atu i a {name}</translation>
    </message>
    <message>
      <source>This saves the employer's people, paydays and history in one file, for Payday Desktop on another computer. It holds no other employer and no sign-in.

So that nothing is filed twice, this computer then stops sending for the employer. You keep the records, and can take the employer back.</source>
      <translation>Ka tiakina ngā tāngata, ngā rā utu me te hītori o te kaituku mahi ki te kōnae kotahi, mō Payday Desktop i tētahi atu rorohiko. Kāore he kaituku mahi kē, he takiurunga rānei o roto.

Kia kore ai tētahi mea e tukuna tuaruatia, ka mutu tā tēnei rorohiko tuku mō te kaituku mahi. Ka noho tonu ngā mauhanga ki a koe, ā, ka taea te kaituku mahi te whakahoki mai.</translation>
    </message>
    <message>
      <source>{name} is in {path}. On the other computer, choose “Take an employer over” in the File menu.</source>
      <translation>Kei {path} a {name}. I tērā atu rorohiko, kōwhiria “Tiki mai i tētahi kaituku mahi” i te tahua Kōnae.</translation>
    </message>
    <message>
      <source>Handed over</source>
      <translation>Kua tukuna atu</translation>
    </message>
    <message>
      <source>Take an employer over</source>
      <translation>Tiki mai i tētahi kaituku mahi</translation>
    </message>
    <message>
      <source>Take {name} over</source>
      <translation>Tiki mai i a {name}</translation>
    </message>
    <message>
      <source>IR will be asked what it already has before anything is sent.</source>
      <translation>Ka uia a IR he aha kei a ia kē i mua i te tuku i tētahi mea.</translation>
    </message>
    <message>
      <source>Returns filed</source>
      <translation>Ngā puka kua tukuna</translation>
    </message>
    <message>
      <source>This replaces what is on this computer for {name}. A backup is made first.</source>
      <translation>Ka whakakapi tēnei i ngā mea mō {name} kei tēnei rorohiko. Ka hangaia he tārua tiaki i te tuatahi.</translation>
    </message>
    <message>
      <source>It is set up to be filed by a bureau or PAYE intermediary. If that has ended, change it and the contact in Settings before you file.</source>
      <translation>Kua whakaritea kia tukuna e tētahi takawaenga, takawaenga PAYE rānei. Mēnā kua mutu tērā, panonitia tērā me te tangata whakapā ki Ngā tautuhinga i mua i te tuku.</translation>
    </message>
    <message>
      <source>That address is not one of IR's gateways. Signing in would give it your client secret, so go on only if you know it.</source>
      <translation>Ehara taua wāhitau i tētahi o ngā kuaha a IR. Ki te takiuru koe, ka riro i a ia tō kupu muna kiritaki, nō reira me haere tonu anake mēnā e mōhio ana koe ki taua wāhitau.</translation>
    </message>
    <message>
      <source>Take over</source>
      <translation>Tiki mai</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.columns</name>
    <message>
      <source>Check the columns of {file}, for {name}</source>
      <translation>Tirohia ngā tīwae o {file}, mō {name}</translation>
    </message>
    <message>
      <source>Change any that are wrong. Changes are remembered for the next file with these headings.</source>
      <translation>Hurihia ngā mea e hē ana. Ka maumaharatia ngā panonitanga mō te kōnae whai ake he pēnei ōna pane.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.employee_import</name>
    <message>
      <source>Save a blank list</source>
      <translation>Tiaki rārangi wātea</translation>
    </message>
    <message>
      <source>Spreadsheets (*.xlsx *.csv)</source>
      <translation>Ngā ripanga (*.xlsx *.csv)</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>Kua tiakina {path}</translation>
    </message>
    <message>
      <source>Spreadsheets and myIR files ({patterns})</source>
      <translation>Ngā ripanga me ngā kōnae myIR ({patterns})</translation>
    </message>
    <message>
      <source>Import employees</source>
      <translation>Kawemai kaimahi</translation>
    </message>
    <message>
      <source>{file} lists {n} person.</source>
      <translation>{n} te tangata kei {file}.</translation>
    </message>
    <message>
      <source>{file} lists {n} people.</source>
      <translation>{n} ngā tāngata kei {file}.</translation>
    </message>
    <message>
      <source>Anyone you already have is updated. Are the others starters, whom IR must be told about?</source>
      <translation>Ka whakahoutia te hunga kei a koe kē. He kaimahi hou ērā atu, me whakamōhio ki a IR?</translation>
    </message>
    <message>
      <source>They are starters</source>
      <translation>He kaimahi hou rātou</translation>
    </message>
    <message>
      <source>IR already knows them</source>
      <translation>Kua mōhio kē a IR ki a rātou</translation>
    </message>
    <message>
      <source>Needs mending</source>
      <translation>Me whakatika</translation>
    </message>
    <message>
      <source>Updated</source>
      <translation>Kua whakahoutia</translation>
    </message>
    <message>
      <source>Unchanged</source>
      <translation>Kāore i rerekē</translation>
    </message>
    <message>
      <source>Imported {file}</source>
      <translation>Kua kawea mai {file}</translation>
    </message>
    <message>
      <source>Rows of the file</source>
      <translation>Ngā haupae o te kōnae</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Haupae</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Ngā kitenga</translation>
    </message>
    <message>
      <source>About the file</source>
      <translation>Mō te kōnae</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.import_preview</name>
    <message>
      <source>Already imported</source>
      <translation>Kua kawemai kē</translation>
    </message>
    <message>
      <source>{n} more</source>
      <translation>{n} atu anō</translation>
    </message>
    <message>
      <source>This payday has already been imported, so there is nothing to add.</source>
      <translation>Kua kawea kētia mai tēnei rā utu, nō reira kāore he mea hei tāpiri.</translation>
    </message>
    <message>
      <source>These {n} paydays have already been imported, so there is nothing to add.</source>
      <translation>Kua kawea kētia mai ēnei rā utu ({n}), nō reira kāore he mea hei tāpiri.</translation>
    </message>
    <message>
      <source>Choose whether this corrects pay that is already here. Nothing is sent to IR.</source>
      <translation>Kōwhiria mēnā he whakatika tēnei i te utu kei konei kē. Kāore he mea e tukuna ki a IR.</translation>
    </message>
    <message>
      <source>{n} payday will be stored as a draft. Nothing is sent to IR.</source>
      <translation>{n} te rā utu ka tiakina hei hukihuki. Kāore he mea e tukuna ki a IR.</translation>
    </message>
    <message>
      <source>{n} paydays will be stored as drafts. Nothing is sent to IR.</source>
      <translation>{n} ngā rā utu ka tiakina hei hukihuki. Kāore he mea e tukuna ki a IR.</translation>
    </message>
    <message>
      <source>{n} has errors, which you can mend after importing.</source>
      <translation>{n} te mea whai hapa; ka taea te whakatika i muri i te kawemai.</translation>
    </message>
    <message>
      <source>{n} have errors, which you can mend after importing.</source>
      <translation>{n} ngā mea whai hapa; ka taea te whakatika i muri i te kawemai.</translation>
    </message>
    <message>
      <source>{title} is already filed for these people.</source>
      <translation>Kua tukuna kētia a {title} mō ēnei tāngata.</translation>
    </message>
    <message>
      <source>{title} is already a draft for these people.</source>
      <translation>He hukihuki kē a {title} mō ēnei tāngata.</translation>
    </message>
    <message>
      <source>This file changes {n} line, adds {added} and removes {removed}.</source>
      <translation>Mā tēnei kōnae, {n} te rārangi ka panonitia, {added} ka tāpirihia, {removed} ka tangohia.</translation>
    </message>
    <message>
      <source>This file changes {n} lines, adds {added} and removes {removed}.</source>
      <translation>Mā tēnei kōnae, {n} ngā rārangi ka panonitia, {added} ka tāpirihia, {removed} ka tangohia.</translation>
    </message>
    <message>
      <source>It would take the place of the changes you have made here.</source>
      <translation>Ka whakakapia ngā panonitanga kua mahia e koe i konei.</translation>
    </message>
    <message>
      <source>Correct {n} payday</source>
      <translation>Whakatikaina te rā utu {n}</translation>
    </message>
    <message>
      <source>Correct {n} paydays</source>
      <translation>Whakatikaina ngā rā utu {n}</translation>
    </message>
    <message>
      <source>Amend the filed payday</source>
      <translation>Whakatikaina te rā utu kua tukuna</translation>
    </message>
    <message>
      <source>Replace the draft</source>
      <translation>Whakakapia te hukihuki</translation>
    </message>
    <message>
      <source>Import paydays</source>
      <translation>Kawemai rā utu</translation>
    </message>
    <message>
      <source>Each person's pay</source>
      <translation>Te utu a ia tangata</translation>
    </message>
    <message>
      <source>There is {n} more remark.</source>
      <translation>{n} anō te kōrero.</translation>
    </message>
    <message>
      <source>There are {n} more remarks.</source>
      <translation>{n} anō ngā kōrero.</translation>
    </message>
    <message>
      <source>Add as a second payday</source>
      <translation>Tāpirihia hei rā utu tuarua</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.import_steps</name>
    <message>
      <source>Save a blank template…</source>
      <translation>Tiaki tātauira wātea…</translation>
    </message>
    <message>
      <source>Several sheets hold pay. Only the one you choose is imported.</source>
      <translation>He utu kei ētahi whārangi. Ko tāu e kōwhiri ai anake ka kawea mai.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.importing</name>
    <message>
      <source>Set up an employer before importing a pay file.</source>
      <translation>Whakaritea he kaituku mahi i mua i te kawemai i tētahi kōnae utu.</translation>
    </message>
    <message>
      <source>Import pay files</source>
      <translation>Kawemai kōnae utu</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.investment_import</name>
    <message>
      <source>A new return</source>
      <translation>He puka hou</translation>
    </message>
    <message>
      <source>Adds to the month</source>
      <translation>Ka tāpiri ki te marama</translation>
    </message>
    <message>
      <source>Replaces the month</source>
      <translation>Ka whakakapi i te marama</translation>
    </message>
    <message>
      <source>Investment income files ({patterns});;All files (*)</source>
      <translation>Ngā kōnae moni whiwhi haumi ({patterns});;Ngā kōnae katoa (*)</translation>
    </message>
    <message>
      <source>Import investment income</source>
      <translation>Kawemai moni whiwhi haumi</translation>
    </message>
    <message>
      <source>What does {file} hold?</source>
      <translation>He aha kei roto i {file}?</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Pānga</translation>
    </message>
    <message>
      <source>Deducted</source>
      <translation>I tangohia</translation>
    </message>
    <message>
      <source>This is stored as a draft, where you can mend any errors. Nothing is sent to IR.</source>
      <translation>Ka tiakina tēnei hei hukihuki, e taea ai ngā hapa te whakatika. Kāore he mea e tukuna ki a IR.</translation>
    </message>
    <message>
      <source>Returns in the file</source>
      <translation>Ngā puka i te kōnae</translation>
    </message>
    <message>
      <source>IR takes 5,000 lines in a return. A multi-filer's file is split into several. Anyone else must first ask IR to register them as one, or upload the file in myIR.</source>
      <translation>Ka whakaae a IR ki ngā rārangi 5,000 i te puka kotahi. Ka wāwāhia te kōnae a te kaituku puka maha hei puka maha. Ko ērā atu, me mātua tono ki a IR kia rēhitatia hei kaituku puka maha, me tukuake rānei te kōnae ki myIR.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.pay_columns</name>
    <message>
      <source>Use the payday of {date}</source>
      <translation>Whakamahi i te rā utu o te {date}</translation>
    </message>
    <message>
      <source>The file has no column for these, so they apply to every line.</source>
      <translation>Kāore he tīwae o te kōnae mō ēnei, nō reira ka pā ki ia rārangi.</translation>
    </message>
    <message>
      <source>Leave the frequency empty to use each employee's own.</source>
      <translation>Waiho te auau kia wātea hei whakamahi i tō ia kaimahi ake.</translation>
    </message>
    <message>
      <source>Enter the payday: the date these people were paid.</source>
      <translation>Tāurua te rā utu: te rā i utua ai ēnei tāngata.</translation>
    </message>
    <message>
      <source>Enter the dates of the pay period that this pay covers.</source>
      <translation>Tāurua ngā rā o te wā utu e kapi ana i tēnei utu.</translation>
    </message>
    <message>
      <source>The pay period ends before it starts. Check both dates.</source>
      <translation>Ka mutu te wā utu i mua i tōna tīmatanga. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>Choose the column with each person's name or number, and the one with their gross.</source>
      <translation>Kōwhiria te tīwae o te ingoa, te tau rānei o ia tangata, me te tīwae o tana utu peke.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.pay_template</name>
    <message>
      <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
      <translation>Pukamahi Excel (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
      <source>Save a blank pay spreadsheet</source>
      <translation>Tiaki ripanga utu wātea</translation>
    </message>
    <message>
      <source>Pay run.xlsx</source>
      <translation>Rauna utu.xlsx</translation>
    </message>
    <message>
      <source>Saved {file}. Fill it in, then import it.</source>
      <translation>Kua tiakina a {file}. Whakakīia, kātahi ka kawemai.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.imports.unclear_names</name>
    <message>
      <source>First: {first_name} · Middle: {middle_name} · Last: {last_name}</source>
      <translation>Tuatahi: {first_name} · Waenga: {middle_name} · Whānau: {last_name}</translation>
    </message>
    <message>
      <source>First: {first_name} · Last: {last_name}</source>
      <translation>Tuatahi: {first_name} · Whānau: {last_name}</translation>
    </message>
    <message>
      <source>IR needs first and last names apart, and these could be divided in more than one way.</source>
      <translation>Me wehe te ingoa tuatahi me te ingoa whānau mā IR, ā, he maha ngā ara hei wehe i ēnei.</translation>
    </message>
    <message>
      <source>Which is the last name?</source>
      <translation>Ko tēhea te ingoa whānau?</translation>
    </message>
    <message>
      <source>Decide later</source>
      <translation>Whakatau ā muri</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.already_filed</name>
    <message>
      <source>Import paydays that are already filed</source>
      <translation>Kawemai rā utu kua tukuna kētia</translation>
    </message>
    <message>
      <source>This payday will count in totals and in what is due to IR. It will never be sent, so go on only if your earlier system filed it.</source>
      <translation>Ka tatauria tēnei rā utu ki ngā tapeke me te nama ki a IR. E kore rawa e tukuna, nō reira haere tonu mēnā anake i tukuna e tō pūnaha o mua.</translation>
    </message>
    <message>
      <source>These {n} paydays will count in totals and in what is due to IR. They will never be sent, so go on only if your earlier system filed them.</source>
      <translation>Ka tatauria ēnei rā utu {n} ki ngā tapeke me te nama ki a IR. E kore rawa e tukuna, nō reira haere tonu mēnā anake i tukuna e tō pūnaha o mua.</translation>
    </message>
    <message>
      <source>Store as already filed</source>
      <translation>Tiaki hei mea kua tukuna</translation>
    </message>
    <message>
      <source>Nothing has been imported yet</source>
      <translation>Kāore anō he mea kia kawea mai</translation>
    </message>
    <message>
      <source>Replace what is here</source>
      <translation>Whakakapi i ngā mea i konei</translation>
    </message>
    <message>
      <source>Import it anyway</source>
      <translation>Kawemai tonu</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.employer_steps</name>
    <message>
      <source>Who is the employer?</source>
      <translation>Ko wai te kaituku mahi?</translation>
    </message>
    <message>
      <source>A bureau, a PAYE intermediary or a second payroll account is set afterwards, in Settings.</source>
      <translation>Ka tautuhia te takawaenga utu kaimahi, te takawaenga PAYE, te pūkete utu kaimahi tuarua rānei ā muri ake, i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>How will your paydays reach Inland Revenue?</source>
      <translation>Me pēhea e tae ai ō rā utu ki Te Tari Taake?</translation>
    </message>
    <message>
      <source>The app makes a file for each payday, and you upload it. Your myIR logon is all you need.</source>
      <translation>Ka hanga te taupānga i te kōnae mō ia rā utu, ā, māu e tukuake. Ko tō takiurunga myIR anake e hiahiatia ana.</translation>
    </message>
    <message>
      <source>This needs credentials from your software provider, which you enter in Settings.</source>
      <translation>Me whai taipitopito tuakiri nō tō kaiwhakarato pūmanawa, hei tāuru ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Another system pays staff and keeps the books, and I import its pay file</source>
      <translation>Mā pūnaha kē ngā kaimahi e utu, ngā kaute e tiaki; māku tōna kōnae utu e kawemai</translation>
    </message>
    <message>
      <source>You can change these later.</source>
      <translation>Ka taea ēnei te huri ā muri ake.</translation>
    </message>
    <message>
      <source>{payday} pays for {first} to {last}.</source>
      <translation>Ko te {payday} te utu mō te {first} ki te {last}.</translation>
    </message>
    <message>
      <source>When do you pay, and for which days?</source>
      <translation>Āhea koe utu ai, ā, mō ēhea rā?</translation>
    </message>
    <message>
      <source>Give the next payday that you will make here, and the last day of work that it pays for. That is often a few days before payday. If some people are paid on another cycle, give the one that most are on.</source>
      <translation>Homai te rā utu whai ake ka mahia e koe i konei, me te rā mahi whakamutunga ka utua. He maha ngā wā kei ētahi rā i mua i te rā utu tērā. Mēnā he huringa kē tō ētahi, homai tō te nuinga.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.opening_step</name>
    <message>
      <source>Totals from 1 April to the payday of</source>
      <translation>Ngā tapeke mai i te 1 o Āperira ki te rā utu o</translation>
    </message>
    <message>
      <source>Earlier pay</source>
      <translation>Utu o mua</translation>
    </message>
    <message>
      <source>What has been paid so far this tax year?</source>
      <translation>E hia kua utua i tēnei tau tāke?</translation>
    </message>
    <message>
      <source>Type here to add a leaver</source>
      <translation>Tāpiri kaimahi wehe</translation>
    </message>
    <message>
      <source>Opening balances from your earlier system make payslips and tax estimates right. They are never filed or owed. If nobody has been paid yet, leave them empty.</source>
      <translation>Mā ngā toenga tīmatanga o tō pūnaha o mua e tika ai ngā pepa utu me ngā whakatau tata tāke. E kore ērā e tukuna, ehara hoki i te nama. Mēnā kāore anō tētahi kia utua, waiho kia wātea.</translation>
    </message>
    <message>
      <source>Read them from a file…</source>
      <translation>Pānui mai i te kōnae…</translation>
    </message>
    <message>
      <source>Import paydays already filed…</source>
      <translation>Kawemai rā utu kua tukuna kē…</translation>
    </message>
    <message>
      <source>Import any earlier paydays whose deductions are still due to IR. They are never sent.</source>
      <translation>Kawea mai ngā rā utu o mua kāore anō ō rātou tangohanga kia utua ki a IR. E kore rawa e tukuna.</translation>
    </message>
    <message>
      <source>{n} payday that your earlier system filed is here. It counts in what is due to IR.</source>
      <translation>{n} te rā utu kei konei nā tō pūnaha o mua i tuku. Ka tatauria ki te nama ki a IR.</translation>
    </message>
    <message>
      <source>{n} paydays that your earlier system filed are here. They count in what is due to IR.</source>
      <translation>{n} ngā rā utu kei konei nā tō pūnaha o mua i tuku. Ka tatauria ki te nama ki a IR.</translation>
    </message>
    <message>
      <source>Spreadsheets ({patterns})</source>
      <translation>Ngā ripanga ({patterns})</translation>
    </message>
    <message>
      <source>Read opening balances</source>
      <translation>Pānui i ngā toenga tīmatanga</translation>
    </message>
    <message>
      <source>Is the file right?</source>
      <translation>Kei te tika te kōnae?</translation>
    </message>
    <message>
      <source>Use it as it stands</source>
      <translation>Whakamahi tonu</translation>
    </message>
    <message>
      <source>The file says that it runs to {date}, so that is now the date above.</source>
      <translation>E ai ki te kōnae ka tae ki te {date}, nō reira koirā te rā o runga ināianei.</translation>
    </message>
    <message>
      <source>Enter the last payday that these balances include.</source>
      <translation>Tāurua te rā utu whakamutunga kei roto i ēnei toenga.</translation>
    </message>
    <message>
      <source>Are these balances right?</source>
      <translation>Kei te tika ēnei toenga?</translation>
    </message>
    <message>
      <source>They are right</source>
      <translation>Kei te tika</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.password_step</name>
    <message>
      <source>Would you like a password?</source>
      <translation>Kei te hiahia kupuhipa koe?</translation>
    </message>
    <message>
      <source>Leave it empty to go without. You can set one at any time in Settings.</source>
      <translation>Waiho kia wātea ki te kore e hiahiatia. Ka taea te tautuhi i Ngā tautuhinga ahakoa āhea.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.set_up</name>
    <message>
      <source>{number}. {step}</source>
      <translation>{number}. {step}</translation>
    </message>
    <message>
      <source>Finish later</source>
      <translation>Whakaoti ā muri</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Whakaoti</translation>
    </message>
    <message>
      <source>What you have typed in the grid is not stored until you press Next, Finish or Save.</source>
      <translation>Kāore āu i pato ai ki te tukutuku e tiakina kia pēhia rā anō a Panuku, a Whakaoti, a Tiaki rānei.</translation>
    </message>
    <message>
      <source>Close without storing it?</source>
      <translation>Me kati me te kore e tiaki?</translation>
    </message>
    <message>
      <source>Close and lose it</source>
      <translation>Kati, whakarere</translation>
    </message>
    <message>
      <source>Set up {name}</source>
      <translation>Whakarite i a {name}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.joining.staff_step</name>
    <message>
      <source>Staff</source>
      <translation>Ngā kaimahi</translation>
    </message>
    <message>
      <source>Who works here?</source>
      <translation>Ko wai mā e mahi ana i konei?</translation>
    </message>
    <message>
      <source>Type here</source>
      <translation>Pato ki konei</translation>
    </message>
    <message>
      <source>Type a row for each person, with Tab between cells, or paste them from a spreadsheet. Child support, a contractor's tax rate and the rest are added afterwards, under Employees.</source>
      <translation>Patohia he haupae mō ia tangata, me te Tab i waenga i ngā pūtau, whakapiria mai rānei i te ripanga. Ka tāpiria te tautoko tamariki, te pāpātanga tāke kaikirimana me ērā atu ā muri ake, i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>{n} person is listed already: {names}. Change them under Employees.</source>
      <translation>{n} te tangata kei te rārangi kē: {names}. Panonitia i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>{n} people are listed already: {names}. Change them under Employees.</source>
      <translation>{n} ngā tāngata kei te rārangi kē: {names}. Panonitia i Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.investment</name>
    <message>
      <source>We are a multi-filer</source>
      <translation>He kaituku puka maha mātou</translation>
    </message>
    <message>
      <source>Splitting the return</source>
      <translation>E wāwāhi ana i te puka</translation>
    </message>
    <message>
      <source>Split into returns of 5,000 lines?</source>
      <translation>Me wāwāhi hei puka 5,000 rārangi?</translation>
    </message>
    <message>
      <source>Do this only if IR has registered you as a multi-filer. Otherwise IR will take the first return and refuse the rest.</source>
      <translation>Me pēnei anake mēnā kua rēhitatia koe e IR hei kaituku puka maha. Ki te kore, ka whakaae a IR ki te puka tuatahi, ka whakakāhore i ērā atu.</translation>
    </message>
    <message>
      <source>We are a multi-filer: split it</source>
      <translation>He kaituku puka maha mātou: wāwāhia</translation>
    </message>
    <message>
      <source>This makes {n} returns. Review and file each of them.</source>
      <translation>Ka puta te {n} puka. Arotakengia, tukuna hoki ia puka.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.myir_figures</name>
    <message>
      <source>Enter it in myIR…</source>
      <translation>Tāuru ki myIR…</translation>
    </message>
    <message>
      <source>Export for myIR…</source>
      <translation>Kaweake mō myIR…</translation>
    </message>
    <message>
      <source>Look in myIR first</source>
      <translation>Tirohia a myIR i te tuatahi</translation>
    </message>
    <message>
      <source>It still needs filing</source>
      <translation>Me tuku tonu</translation>
    </message>
    <message>
      <source>Preparing the figures</source>
      <translation>E whakarite ana i ngā tau</translation>
    </message>
    <message>
      <source>Say so only if myIR confirmed it, with these figures. After this, amend it to change it.</source>
      <translation>Me kī pēnei mēnā anake i whakaūngia e myIR, me ēnei tau. Whai muri i tēnei, me whakatika e rerekē ai.</translation>
    </message>
    <message>
      <source>Did myIR accept it?</source>
      <translation>I whakaaetia e myIR?</translation>
    </message>
    <message>
      <source>It was not filed?</source>
      <translation>Kāore i tukuna?</translation>
    </message>
    <message>
      <source>It becomes a draft again.</source>
      <translation>Ka hoki anō hei hukihuki.</translation>
    </message>
    <message>
      <source>In myIR, open this period's return, choose to amend it, and make it say the following.</source>
      <translation>I myIR, huakina te puka o tēnei wā, kōwhiria kia whakatikaina, ka tuhi kia pēnei.</translation>
    </message>
    <message>
      <source>IR does not have this yet. In myIR, open this period's return and enter the following.</source>
      <translation>Kāore anō tēnei i a IR. I myIR, huakina te puka o tēnei wā, ka tāuru i ēnei.</translation>
    </message>
    <message>
      <source>Enter {title} in myIR</source>
      <translation>Tāuru i {title} ki myIR</translation>
    </message>
    <message>
      <source>Should agree</source>
      <translation>Me ōrite</translation>
    </message>
    <message>
      <source>Copy {field}</source>
      <translation>Tārua i te {field}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.other_forms.new_return</name>
    <message>
      <source>We are joining AIM part-way through the year</source>
      <translation>Kei te uru mātou ki AIM i waenganui o te tau</translation>
    </message>
    <message>
      <source>Ask IR what it expects for this period</source>
      <translation>Ui ki a IR he aha tāna e tūmanako ana mō tēnei wā</translation>
    </message>
    <message>
      <source>New return for {name}</source>
      <translation>Puka hou mō {name}</translation>
    </message>
    <message>
      <source>Starting the return</source>
      <translation>E tīmata ana i te puka</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.expected_pay</name>
    <message>
      <source>Gross in a usual pay</source>
      <translation>Utu peke o te utu māori</translation>
    </message>
    <message>
      <source>Their pay is {frequency}. An estimate is enough: it sets their ESCT rate until 31 March, and does not change what they are paid.</source>
      <translation>Ko te auau o tana utu: {frequency}. He pai te whakatau tata: ka tautuhi tērā i tōna pāpātanga ESCT tae noa ki te 31 o Māehe, kāore e huri i tana utu.</translation>
    </message>
    <message>
      <source>What will {name} earn?</source>
      <translation>E hia ka whiwhi a {name}?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.in_advance</name>
    <message>
      <source>This line's deductions were imported, so they are not worked out here.</source>
      <translation>I kawea mai ngā tangohanga o tēnei rārangi, nō reira kāore e tātaihia i konei.</translation>
    </message>
    <message>
      <source>Pay {name} in advance</source>
      <translation>Utu tōmua i a {name}</translation>
    </message>
    <message>
      <source>Pay periods covered, counting this one</source>
      <translation>Ngā wā utu e kapi ana, me tēnei</translation>
    </message>
    <message>
      <source>Add their usual pay for each later period</source>
      <translation>Tāpiria tana utu māori mō ia wā o muri</translation>
    </message>
    <message>
      <source>Tax it as if paid in each period</source>
      <translation>Tākehia me te mea i utua i ia wā</translation>
    </message>
    <message>
      <source>Tax the later periods as extra pay</source>
      <translation>Tākehia ngā wā o muri hei utu tāpiri</translation>
    </message>
    <message>
      <source>IR allows either, but use extra pay when the leave runs past 31 March.</source>
      <translation>E whakaae ana a IR ki ngā ara e rua, engari whakamahia te utu tāpiri ina hipa te hararei i te 31 o Māehe.</translation>
    </message>
    <message>
      <source>Holidays Act rates are not worked out here. Annual leave is paid at their average earnings when those are higher, as with regular overtime: type that rate on the item afterwards.</source>
      <translation>Kāore ngā pāpātanga o te Ture Hararei e tātaihia i konei. Ka utua te hararei ā-tau ki te toharite o āna moni whiwhi mēnā he nui ake tērā, pērā i te wā he auau ngā hāora tuwhene: patohia taua pāpātanga ki te tūemi ā muri ake.</translation>
    </message>
    <message>
      <source>Pay in advance</source>
      <translation>Utu tōmua</translation>
    </message>
    <message>
      <source>PAYE {paye}, net pay {net}</source>
      <translation>PAYE {paye}, utu more {net}</translation>
    </message>
    <message>
      <source>A gross of {gross} for {first} to {last}</source>
      <translation>He utu peke o te {gross} mō te {first} ki te {last}</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.new_payday</name>
    <message>
      <source>Start with</source>
      <translation>Tīmata ki</translation>
    </message>
    <message>
      <source>The last payday</source>
      <translation>Te rā utu o mua</translation>
    </message>
    <message>
      <source>The people IR expects</source>
      <translation>Ngā tāngata e tūmanakohia ana e IR</translation>
    </message>
    <message>
      <source>Signs in and asks IR who works here.</source>
      <translation>Ka takiuru, ka ui ki a IR ko wai mā e mahi ana i konei.</translation>
    </message>
    <message>
      <source>A blank payday</source>
      <translation>He rā utu wātea</translation>
    </message>
    <message>
      <source>Type or paste the people and their pay.</source>
      <translation>Patohia, whakapiria rānei ngā tāngata me ō rātou utu.</translation>
    </message>
    <message>
      <source>A nil return</source>
      <translation>He puka kore</translation>
    </message>
    <message>
      <source>Tells IR that nobody was paid.</source>
      <translation>Ka whakamōhio i a IR kāore he tangata i utua.</translation>
    </message>
    <message>
      <source>Everyone whose salary or usual hours are due.</source>
      <translation>Te hunga katoa kua tae ki te wā mō tō rātou utu ā-tau, hāora māori rānei.</translation>
    </message>
    <message>
      <source>First enter each person's usual pay under Employees.</source>
      <translation>Tuatahi, tāurua te utu māori o ia tangata ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Enter the day people are paid.</source>
      <translation>Tāurua te rā e utua ai ngā tāngata.</translation>
    </message>
    <message>
      <source>There is already a payday on this date. This would be a second one.</source>
      <translation>He rā utu kē kei tēnei rā. Ka noho tēnei hei tuarua.</translation>
    </message>
    <message>
      <source>The {n} line of {date}, without one-off amounts.</source>
      <translation>Te {n} rārangi o {date}, hāunga ngā moni wā kotahi.</translation>
    </message>
    <message>
      <source>The {n} lines of {date}, without one-off amounts.</source>
      <translation>Te {n} rārangi o {date}, hāunga ngā moni wā kotahi.</translation>
    </message>
    <message>
      <source>There is no earlier payday.</source>
      <translation>Kāore he rā utu o mua.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.paying_ir</name>
    <message>
      <source>Amount paid</source>
      <translation>Moni i utua</translation>
    </message>
    <message>
      <source>Copy {what}</source>
      <translation>Tārua i te {what}</translation>
    </message>
    <message>
      <source>Paydays from {first} to {last} come to {amount}, due on {due}.</source>
      <translation>Ka eke ngā rā utu mai i te {first} ki te {last} ki te {amount}, ā, ko te {due} te rā kati.</translation>
    </message>
    <message>
      <source>Pay it from your bank with these details, then record it here.</source>
      <translation>Utua mai i tō pēke me ēnei taipitopito, kātahi ka tuhi ki konei.</translation>
    </message>
    <message>
      <source>Pay IR for {name}</source>
      <translation>Utu ki a IR mō {name}</translation>
    </message>
    <message>
      <source>Record payment</source>
      <translation>Tuhi utunga</translation>
    </message>
    <message>
      <source>Paid {day}</source>
      <translation>I utua i te {day}</translation>
    </message>
    <message>
      <source>The period has not ended. Any later payday in it adds to this.</source>
      <translation>Kāore anō te wā kia mutu. Ka tāpiria ki tēnei ngā rā utu o muri i taua wā.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.pay.paying_staff</name>
    <message>
      <source>Choose the bank whose layout yours takes.</source>
      <translation>Kōwhiria te pēke nōna te takotoranga e whakaaetia ana e tōu.</translation>
    </message>
    <message>
      <source>No bank has tried these files. Check the first one at your bank before you approve it.</source>
      <translation>Kāore anō tētahi pēke kia whakamātau i ēnei kōnae. Tirohia te mea tuatahi i tō pēke i mua i te whakaae.</translation>
    </message>
    <message>
      <source>Which account pays the wages?</source>
      <translation>Mā tēhea pūkete ngā utu mahi e utu?</translation>
    </message>
    <message>
      <source>Bank files (*.{extension})</source>
      <translation>Ngā kōnae pēke (*.{extension})</translation>
    </message>
    <message>
      <source>Save the wages file</source>
      <translation>Tiaki i te kōnae utu mahi</translation>
    </message>
    <message>
      <source>Saved. Upload it at your bank, to pay {total} on {day}.</source>
      <translation>Kua tiakina. Tukuake ki tō pēke, hei utu i te {total} ā te {day}.</translation>
    </message>
    <message>
      <source>Save the wages file?</source>
      <translation>Me tiaki te kōnae utu mahi?</translation>
    </message>
    <message>
      <source>There is nobody for a wages file to pay</source>
      <translation>Kāore he tangata hei utu mā te kōnae utu mahi</translation>
    </message>
    <message>
      <source>Add a bank account…</source>
      <translation>Tāpiri pūkete pēke…</translation>
    </message>
    <message>
      <source>They were paid as first filed</source>
      <translation>I utua e ai ki te tukunga tuatahi</translation>
    </message>
    <message>
      <source>Save it for {total}…</source>
      <translation>Tiaki mō te {total}…</translation>
    </message>
    <message>
      <source>A negative amount is an overpayment. Agree with the employee how it is to be repaid.</source>
      <translation>He utu tuhene te moni tōraro. Whakaritea me te kaimahi me pēhea te whakahoki.</translation>
    </message>
    <message>
      <source>Change any of these to match the chart of accounts of {name}.</source>
      <translation>Hurihia ēnei kia hāngai ki te rārangi pūkete a {name}.</translation>
    </message>
    <message>
      <source>Where does pay go in Xero?</source>
      <translation>Ka haere te utu ki hea i Xero?</translation>
    </message>
    <message>
      <source>Save the journal</source>
      <translation>Tiaki i te hautaka</translation>
    </message>
    <message>
      <source>Save the journal?</source>
      <translation>Me tiaki te hautaka?</translation>
    </message>
    <message>
      <source>Save it…</source>
      <translation>Tiaki…</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.erasing</name>
    <message>
      <source>{n} payday or other return</source>
      <translation>{n} rā utu, puka kē atu rānei</translation>
    </message>
    <message>
      <source>{n} paydays and other returns</source>
      <translation>{n} rā utu me ngā puka kē atu</translation>
    </message>
    <message>
      <source>{returns}, dated {first} to {last}</source>
      <translation>{returns}, mai i te {first} ki te {last}</translation>
    </message>
    <message>
      <source>{n} former employee</source>
      <translation>{n} kaimahi o mua</translation>
    </message>
    <message>
      <source>{n} former employees</source>
      <translation>{n} kaimahi o mua</translation>
    </message>
    <message>
      <source>{n} other record, such as a journal entry or a payment</source>
      <translation>{n} mauhanga kē atu, pērā i te tāurunga hautaka, te utunga rānei</translation>
    </message>
    <message>
      <source>{n} other records, such as journal entries, payments and notices</source>
      <translation>{n} mauhanga kē atu, pērā i ngā tāurunga hautaka, ngā utunga me ngā pānui</translation>
    </message>
    <message>
      <source>These backups in {folder} still hold old records, until newer ones replace them or you delete them. So may any copy saved elsewhere.</source>
      <translation>He mauhanga tawhito tonu kei ēnei tārua tiaki i {folder}, kia whakakapia rā anō e ngā mea hou, kia mukua rānei e koe. Ka pērā anō pea ngā tārua i tiakina ki wāhi kē.</translation>
    </message>
    <message>
      <source>Erased</source>
      <translation>Kua mukua rawatia</translation>
    </message>
    <message>
      <source>The old records are gone from your data.</source>
      <translation>Kua kore ngā mauhanga tawhito i ō raraunga.</translation>
    </message>
    <message>
      <source>IR requires records to be kept for seven years after their tax year, and privacy law that they are kept no longer than needed. Those from before {day} have passed that age.</source>
      <translation>E here ana a IR kia puritia ngā mauhanga mō te whitu tau i muri i tō rātou tau tāke, ā, e here ana te ture tūmataiti kia kaua e puritia mō te wā roa ake i te mea e hiahiatia ana. Kua hipa taua pakeke i ērā nō mua i te {day}.</translation>
    </message>
    <message>
      <source>Erase old records</source>
      <translation>Muku i ngā mauhanga tawhito</translation>
    </message>
    <message>
      <source>To be erased</source>
      <translation>Hei muku rawa</translation>
    </message>
    <message>
      <source>There is nothing to erase.</source>
      <translation>Kāore he mea hei muku.</translation>
    </message>
    <message>
      <source>No audit or dispute needs these, and I know this cannot be undone</source>
      <translation>Kāore ēnei e hiahiatia mō te tātari kaute, te tautohe rānei; e mōhio ana au e kore e taea te wete</translation>
    </message>
    <message>
      <source>Erase them</source>
      <translation>Mukua rawatia</translation>
    </message>
    <message>
      <source>Erasing</source>
      <translation>E muku rawa ana</translation>
    </message>
    <message>
      <source>Looking for old records</source>
      <translation>E kimi ana i ngā mauhanga tawhito</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.password</name>
    <message>
      <source>A password encrypts the data and backups of every employer here. Without one, anyone who copies them can read each person's name, IRD number, bank account and pay.</source>
      <translation>Mā te kupuhipa e whakamuna ngā raraunga me ngā tārua tiaki o ngā kaituku mahi katoa i konei. Ki te kore, ka taea e te tangata ka tārua i ērā te pānui te ingoa, te tau IRD, te pūkete pēke me te utu o ia tangata.</translation>
    </message>
    <message>
      <source>Waiting for work in the background to finish</source>
      <translation>E tatari ana kia oti ngā mahi i te papamuri</translation>
    </message>
    <message>
      <source>Payday Desktop recovery key</source>
      <translation>Kī whakaora Payday Desktop</translation>
    </message>
    <message>
      <source>If the password is forgotten, type this in its place. Anyone who has it can open the data.</source>
      <translation>Ki te wareware te kupuhipa, patohia ko tēnei kē. Ka taea e te tangata kei a ia tēnei te huaki ngā raraunga.</translation>
    </message>
    <message>
      <source>Recovery key</source>
      <translation>Kī whakaora</translation>
    </message>
    <message>
      <source>It opens the data if the password is forgotten. Print it or write it down, and keep it away from this computer. It is not shown again.</source>
      <translation>Māna ngā raraunga e huaki ki te wareware te kupuhipa. Tāngia, tuhia rānei, ka pupuri ai ki tawhiti i tēnei rorohiko. E kore e whakaaturia anō.</translation>
    </message>
    <message>
      <source>Your recovery key</source>
      <translation>Tō kī whakaora</translation>
    </message>
    <message>
      <source>I have kept the recovery key somewhere safe</source>
      <translation>Kua puritia e au te kī whakaora ki te wāhi haumaru</translation>
    </message>
    <message>
      <source>Encrypting</source>
      <translation>E whakamuna ana</translation>
    </message>
    <message>
      <source>Encrypt the data</source>
      <translation>Whakamuna i ngā raraunga</translation>
    </message>
    <message>
      <source>Set a password</source>
      <translation>Tautuhi kupuhipa</translation>
    </message>
    <message>
      <source>Current password, or recovery key</source>
      <translation>Kupuhipa o nāianei, kī whakaora rānei</translation>
    </message>
    <message>
      <source>Changing the password</source>
      <translation>E huri ana i te kupuhipa</translation>
    </message>
    <message>
      <source>The recovery key stays the same. Copies saved elsewhere keep the password they had.</source>
      <translation>Kāore te kī whakaora e rerekē. Ka mau tonu te kupuhipa tawhito ki ngā tārua i tiakina ki wāhi kē.</translation>
    </message>
    <message>
      <source>Change the password</source>
      <translation>Huri i te kupuhipa</translation>
    </message>
    <message>
      <source>Choose a new password</source>
      <translation>Kōwhiria he kupuhipa hou</translation>
    </message>
    <message>
      <source>The recovery key opened your data.</source>
      <translation>Nā te kī whakaora ō raraunga i huaki.</translation>
    </message>
    <message>
      <source>New recovery key</source>
      <translation>Kī whakaora hou</translation>
    </message>
    <message>
      <source>The new recovery key is in use.</source>
      <translation>Kei te whakamahia te kī whakaora hou.</translation>
    </message>
    <message>
      <source>Use this key</source>
      <translation>Whakamahi i tēnei kī</translation>
    </message>
    <message>
      <source>The old one will no longer open this data.</source>
      <translation>E kore ēnei raraunga e tuwhera anō i te kī tawhito.</translation>
    </message>
    <message>
      <source>Decrypting</source>
      <translation>E wetemuna ana</translation>
    </message>
    <message>
      <source>Anyone who copies the data or a backup will then be able to read it.</source>
      <translation>Kātahi ka taea e te tangata ka tārua i ngā raraunga, i tētahi tārua tiaki rānei te pānui.</translation>
    </message>
    <message>
      <source>Remove the password?</source>
      <translation>Me tango te kupuhipa?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.privacy.unlocking</name>
    <message>
      <source>Unlock Payday Desktop</source>
      <translation>Wewete i a Payday Desktop</translation>
    </message>
    <message>
      <source>Forgotten it? Type your recovery key instead, then choose a new password.</source>
      <translation>Kua wareware? Patohia kētia tō kī whakaora, kātahi ka kōwhiri kupuhipa hou.</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Wewete</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.reporting.report</name>
    <message>
      <source>Save as PDF…</source>
      <translation>Tiaki hei PDF…</translation>
    </message>
    <message>
      <source>Save for Excel…</source>
      <translation>Tiaki mō Excel…</translation>
    </message>
    <message>
      <source>Save as CSV…</source>
      <translation>Tiaki hei CSV…</translation>
    </message>
    <message>
      <source>Some letters are missing</source>
      <translation>Kei te ngaro ētahi pū</translation>
    </message>
    <message>
      <source>Choose a folder for the payslips</source>
      <translation>Kōwhiria he kōpaki mō ngā pepa utu</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Tiaki i te pūrongo</translation>
    </message>
    <message>
      <source>Printing</source>
      <translation>E tā ana</translation>
    </message>
    <message>
      <source>Save one PDF each…</source>
      <translation>Tiakina he PDF mō ia tangata…</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.reporting.statement</name>
    <message>
      <source>Whose statement?</source>
      <translation>Mō wai te tauākī?</translation>
    </message>
    <message>
      <source>Find a person</source>
      <translation>Kimi tangata</translation>
    </message>
    <message>
      <source>Show it</source>
      <translation>Whakaatu</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee</name>
    <message>
      <source>Person and job</source>
      <translation>Tangata me te mahi</translation>
    </message>
    <message>
      <source>Pay</source>
      <translation>Utu</translation>
    </message>
    <message>
      <source>Contact and bank</source>
      <translation>Whakapā me te pēke</translation>
    </message>
    <message>
      <source>Rehire {name}</source>
      <translation>Tuku mahi anō ki a {name}</translation>
    </message>
    <message>
      <source>Tell IR that they have started</source>
      <translation>Whakamōhiotia a IR kua tīmata ia</translation>
    </message>
    <message>
      <source>Parts of the record</source>
      <translation>Ngā wāhanga o te tuhinga</translation>
    </message>
    <message>
      <source>Save and finish later</source>
      <translation>Tiaki, whakaoti ā muri</translation>
    </message>
    <message>
      <source>{tab} ({n} error)</source>
      <translation>{tab} ({n} hapa)</translation>
    </message>
    <message>
      <source>{tab} ({n} errors)</source>
      <translation>{tab} ({n} hapa)</translation>
    </message>
    <message>
      <source>Nothing to send to IR.</source>
      <translation>Kāore he mea hei tuku ki a IR.</translation>
    </message>
    <message>
      <source>That is a while ago. If IR knows that they work here, untick the box below.</source>
      <translation>Kua roa tērā. Mēnā e mōhio ana a IR kei konei ia e mahi ana, tangohia te tohu i te pouaka i raro.</translation>
    </message>
    <message>
      <source>IR would refuse {n} thing, marked above.</source>
      <translation>{n} te mea ka whakakāhoretia e IR, kua tohua i runga ake.</translation>
    </message>
    <message>
      <source>IR would refuse {n} things, marked above.</source>
      <translation>{n} ngā mea ka whakakāhoretia e IR, kua tohua i runga ake.</translation>
    </message>
    <message>
      <source>How do they stand with KiwiSaver? Choose one, or Save again to leave it unanswered.</source>
      <translation>He aha tōna tūnga KiwiSaver? Kōwhiria tētahi, pēhia anō rānei te Tiaki kia waiho whakautu kore.</translation>
    </message>
    <message>
      <source>Are they in KiwiSaver? Choose “Already a member” or “Not a member”.</source>
      <translation>Kei KiwiSaver ia? Kōwhiria “He mema kē”, “Ehara i te mema” rānei.</translation>
    </message>
    <message>
      <source>Enter a name first.</source>
      <translation>Tāurua he ingoa i te tuatahi.</translation>
    </message>
    <message>
      <source>{name} is now listed under “Left”.</source>
      <translation>Kei raro a {name} i “Kua wehe” ināianei.</translation>
    </message>
    <message>
      <source>Keep these changes?</source>
      <translation>Me pupuri ēnei panonitanga?</translation>
    </message>
    <message>
      <source>They have not been saved yet.</source>
      <translation>Kāore anō kia tiakina.</translation>
    </message>
    <message>
      <source>Keep them</source>
      <translation>Puritia</translation>
    </message>
    <message>
      <source>Discard them</source>
      <translation>Whakarērea</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>Hoki</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee_comparison</name>
    <message>
      <source>No differences</source>
      <translation>Kāore he rerekētanga</translation>
    </message>
    <message>
      <source>IR's list of employees is the same as yours.</source>
      <translation>He ōrite te rārangi kaimahi a IR ki tāu.</translation>
    </message>
    <message>
      <source>Comparing with IR</source>
      <translation>E whakatairite ana ki a IR</translation>
    </message>
    <message>
      <source>Differs</source>
      <translation>He rerekē</translation>
    </message>
    <message>
      <source>Already at IR</source>
      <translation>Kei a IR kē</translation>
    </message>
    <message>
      <source>none</source>
      <translation>kāore kau</translation>
    </message>
    <message>
      <source>“Use IR's” adds them to your list.</source>
      <translation>Mā “Whakamahi i tā IR” ia e tāpiri ki tō rārangi.</translation>
    </message>
    <message>
      <source>“Keep ours” makes them a starter, to go with the next sending.</source>
      <translation>Mā “Pupuri i tā mātou” ia e tohu hei kaimahi hou, hei haere me te tukunga whai ake.</translation>
    </message>
    <message>
      <source>{field}: “{ours}” here, “{theirs}” at IR.</source>
      <translation>{field}: “{ours}” i konei, “{theirs}” kei a IR.</translation>
    </message>
    <message>
      <source>IR has them already. Either button stops them going as a starter.</source>
      <translation>Kei a IR kē ia. Ahakoa ko tēhea pātene, kāore ia e tukuna hei kaimahi hou.</translation>
    </message>
    <message>
      <source>IR's list has no addresses, phones or KiwiSaver details, so those are not compared.</source>
      <translation>Kāore he wāhitau, he waea, he taipitopito KiwiSaver rānei i te rārangi a IR, nō reira kāore ērā e whakatairitea.</translation>
    </message>
    <message>
      <source>Here</source>
      <translation>I konei</translation>
    </message>
    <message>
      <source>Use IR's</source>
      <translation>Whakamahi i tā IR</translation>
    </message>
    <message>
      <source>Keep ours</source>
      <translation>Pupuri i tā mātou</translation>
    </message>
    <message>
      <source>Add everyone whom only IR has ({n:,})</source>
      <translation>Tāpiri i te hunga katoa kei a IR anake ({n:,})</translation>
    </message>
    <message>
      <source>No differences are left to decide.</source>
      <translation>Kāore he rerekētanga e toe ana hei whakatau.</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.employee_sending</name>
    <message>
      <source>Sent. Finish dates go once the last day has come and the last payday is filed.</source>
      <translation>Kua tukuna. Ka tukuna ngā rā mutu ina tae te rā whakamutunga, ā, kua tukuna te rā utu whakamutunga.</translation>
    </message>
    <message>
      <source>IR is up to date with your employees.</source>
      <translation>Kei a IR ngā kōrero hou katoa mō āu kaimahi.</translation>
    </message>
    <message>
      <source>Some changes have not reached IR</source>
      <translation>Kāore anō ētahi panonitanga kia tae ki a IR</translation>
    </message>
    <message>
      <source>Everything else that was ready has been sent.</source>
      <translation>Kua tukuna ērā atu mea katoa i rite.</translation>
    </message>
    <message>
      <source>What was not sent</source>
      <translation>Ngā mea kāore i tukuna</translation>
    </message>
    <message>
      <source>Review those that need your OK…</source>
      <translation>Arotake i ngā mea me whakaae e koe…</translation>
    </message>
    <message>
      <source>What was not sent is kept. Send it later, or save it as a file for myIR.</source>
      <translation>Ka puritia ngā mea kāore i tukuna. Tukuna ā muri ake, tiakina rānei hei kōnae mō myIR.</translation>
    </message>
    <message>
      <source>Replace what IR holds for {name}?</source>
      <translation>Me whakakapi ngā mea kei a IR mō {name}?</translation>
    </message>
    <message>
      <source>Replace what IR holds for these {n} people?</source>
      <translation>Me whakakapi ngā mea kei a IR mō ēnei tāngata {n}?</translation>
    </message>
    <message>
      <source>What could be lost</source>
      <translation>Ngā mea ka ngaro pea</translation>
    </message>
    <message>
      <source>Until you agree, the change is kept here and not sent.</source>
      <translation>Kia whakaae rā anō koe, ka puritia te panonitanga ki konei, ā, kāore e tukuna.</translation>
    </message>
    <message>
      <source>Replace IR's record</source>
      <translation>Whakakapi i te mauhanga a IR</translation>
    </message>
    <message>
      <source>Not yet</source>
      <translation>Taihoa</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employee details. This file has {n} person.</source>
      <translation>Huakina tō pūkete utu kaimahi, ka kōwhiri kia tukuake i ngā taipitopito kaimahi. {n} te tangata kei tēnei kōnae.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employee details. This file has {n} people.</source>
      <translation>Huakina tō pūkete utu kaimahi, ka kōwhiri kia tukuake i ngā taipitopito kaimahi. {n} ngā tāngata kei tēnei kōnae.</translation>
    </message>
    <message>
      <source>These people are left out of the file</source>
      <translation>Kua waiho ēnei tāngata ki waho o te kōnae</translation>
    </message>
    <message>
      <source>There is no file to save yet</source>
      <translation>Kāore anō he kōnae hei tiaki</translation>
    </message>
    <message>
      <source>Say so only if myIR accepted the file. These changes are then never sent again.</source>
      <translation>Me whakaae anake mēnā i whakaaetia te kōnae e myIR. Kātahi e kore rawa ēnei panonitanga e tukuna anō.</translation>
    </message>
    <message>
      <source>The changes wait to be sent again. Delete the file, so that nobody uploads it as well.</source>
      <translation>Ka tatari ngā panonitanga kia tukuna anō. Mukua te kōnae, kei tukuna ake hoki e tētahi.</translation>
    </message>
    <message>
      <source>The file was not uploaded?</source>
      <translation>Kāore te kōnae i tukuna ake?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.staff.spellings</name>
    <message>
      <source>myIR's file holds only Latin letters. Type each as IR has it, or as in their passport. You are asked only once, and payslips keep the name as it is.</source>
      <translation>Ko ngā pū Rātini anake ka uru ki te kōnae a myIR. Patohia ia ingoa kia rite ki tā IR, ki tō te uruwhenua rānei. Kotahi anake te pātai ki a koe, ā, ka noho ōrite te ingoa i ngā pepa utu.</translation>
    </message>
    <message>
      <source>How is this spelt in Latin letters?</source>
      <translation>Me pēhea te tuhi i tēnei ki ngā pū Rātini?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.batch_review</name>
    <message>
      <source>Waits for IR</source>
      <translation>E tatari ana ki a IR</translation>
    </message>
    <message>
      <source>Needs uploading in myIR</source>
      <translation>Me tukuake ki myIR</translation>
    </message>
    <message>
      <source>Needs its own review</source>
      <translation>Me arotake takitahi</translation>
    </message>
    <message>
      <source>Review {n} return</source>
      <translation>Arotake i te {n} puka</translation>
    </message>
    <message>
      <source>Review {n} returns</source>
      <translation>Arotake i te {n} puka</translation>
    </message>
    <message>
      <source>This one will be left out. Open it to deal with it by itself.</source>
      <translation>Ka waiho tēnei ki waho. Huakina kia mahia takitahitia.</translation>
    </message>
    <message>
      <source>Returns to file</source>
      <translation>Ngā puka hei tuku</translation>
    </message>
    <message>
      <source>File {n} return</source>
      <translation>Tuku i te {n} puka</translation>
    </message>
    <message>
      <source>File {n} returns</source>
      <translation>Tuku i te {n} puka</translation>
    </message>
    <message>
      <source>Put it back</source>
      <translation>Whakahokia</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>Waiho ki waho</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.comparison</name>
    <message>
      <source>Payday or period end</source>
      <translation>Rā utu, mutunga wā rānei</translation>
    </message>
    <message>
      <source>Nothing more at IR</source>
      <translation>Kāore he mea anō i a IR</translation>
    </message>
    <message>
      <source>IR holds nothing for {day} that is not in your records.</source>
      <translation>Kāore a IR e pupuri ana i tētahi mea mō te {day} kāore i ō tuhinga.</translation>
    </message>
    <message>
      <source>See a return that was filed in myIR or by other software, and adopt it so that you can amend it here.</source>
      <translation>Tirohia he puka i tukuna mā myIR, mā pūmanawa kē rānei, ka whakauru mai kia taea ai te whakatika i konei.</translation>
    </message>
    <message>
      <source>Find a return filed elsewhere</source>
      <translation>Kimi puka i tukuna i wāhi kē</translation>
    </message>
    <message>
      <source>Ask IR</source>
      <translation>Pātai ki a IR</translation>
    </message>
    <message>
      <source>{title} as IR holds it</source>
      <translation>{title} e ai ki tā IR e pupuri ana</translation>
    </message>
    <message>
      <source>This return is not in your records.</source>
      <translation>Kāore tēnei puka i ō tuhinga.</translation>
    </message>
    <message>
      <source>IR's copy differs from your record in {n} place.</source>
      <translation>He rerekē te tārua a IR i tō tuhinga i te wāhi {n}.</translation>
    </message>
    <message>
      <source>IR's copy differs from your record in {n} places.</source>
      <translation>He rerekē te tārua a IR i tō tuhinga i ngā wāhi e {n}.</translation>
    </message>
    <message>
      <source>IR's copy is the same as your record.</source>
      <translation>He ōrite te tārua a IR ki tō tuhinga.</translation>
    </message>
    <message>
      <source>Submission key {key}</source>
      <translation>Kī tukunga {key}</translation>
    </message>
    <message>
      <source>Adopting IR's copy</source>
      <translation>E whakauru mai ana i te tārua a IR</translation>
    </message>
    <message>
      <source>Adopt IR's copy</source>
      <translation>Whakauru mai i tā IR</translation>
    </message>
    <message>
      <source>Next return</source>
      <translation>Puka whai ake</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.corrections</name>
    <message>
      <source>The right payday</source>
      <translation>Te rā utu tika</translation>
    </message>
    <message>
      <source>Making a copy to edit</source>
      <translation>E hanga tārua ana hei whakatika</translation>
    </message>
    <message>
      <source>Reverse {title}?</source>
      <translation>Me huri whakamuri {title}?</translation>
    </message>
    <message>
      <source>Reverse it</source>
      <translation>Huri whakamuri</translation>
    </message>
    <message>
      <source>IR will remove all the pay on this return. To change only some figures, amend it instead.</source>
      <translation>Ka tangohia e IR ngā utu katoa o tēnei puka. Hei huri i ētahi whika anake, me whakatika kē.</translation>
    </message>
    <message>
      <source>Moving the payday</source>
      <translation>E neke ana i te rā utu</translation>
    </message>
    <message>
      <source>IR cannot change a return's payday, so the app reverses this one and files the same pay under the right date. If that is interrupted, it carries on after you next sign in.</source>
      <translation>Kāore e taea e IR te huri te rā utu o te puka, nō reira ka hurihia whakamuri tēnei e te taupānga, ka tukuna ai aua utu anō ki te rā tika. Ki te haukotia, ka haere tonu ina takiuru anō koe.</translation>
    </message>
    <message>
      <source>IR cannot change a return's payday, so there are two files to upload: first one that reverses this return, then the same pay under the right date, which you will find in Paydays.</source>
      <translation>Kāore e taea e IR te huri te rā utu o te puka, nō reira e rua ngā kōnae hei tukuake: tuatahi, ko te mea e huri whakamuri ana i tēnei puka, kātahi ko aua utu anō ki te rā tika, ka kitea i Ngā rā utu.</translation>
    </message>
    <message>
      <source>Move {title}</source>
      <translation>Nekehia {title}</translation>
    </message>
    <message>
      <source>Reverse and refile</source>
      <translation>Huri whakamuri, tuku anō</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.discrepancy</name>
    <message>
      <source>Putting it right</source>
      <translation>E whakatika ana</translation>
    </message>
    <message>
      <source>IR counts both. This kind of return cannot be reversed, so keep both here and amend one.</source>
      <translation>Ka tatauria e IR ngā mea e rua. E kore tēnei momo puka e taea te huri whakamuri, nō reira puritia ngā mea e rua ki konei, ka whakatika i tētahi.</translation>
    </message>
    <message>
      <source>IR counts both until one is reversed. They differ, so reverse the one that is wrong.</source>
      <translation>Ka tatauria e IR ngā mea e rua kia hurihia whakamuri rā anō tētahi. He rerekē rāua, nō reira hurihia whakamuri te mea hē.</translation>
    </message>
    <message>
      <source>IR counts both until one is reversed. They say the same, so reverse the later one.</source>
      <translation>Ka tatauria e IR ngā mea e rua kia hurihia whakamuri rā anō tētahi. He ōrite rāua, nō reira hurihia whakamuri tō muri.</translation>
    </message>
    <message>
      <source>Earlier</source>
      <translation>Tō mua</translation>
    </message>
    <message>
      <source>Reverse the earlier one</source>
      <translation>Huri whakamuri i tō mua</translation>
    </message>
    <message>
      <source>Reverse the later one</source>
      <translation>Huri whakamuri i tō muri</translation>
    </message>
    <message>
      <source>Both were paid</source>
      <translation>I utua ngā mea e rua</translation>
    </message>
    <message>
      <source>Keep both</source>
      <translation>Pupuri i ngā mea e rua</translation>
    </message>
    <message>
      <source>Not now</source>
      <translation>Kaua ināianei</translation>
    </message>
    <message>
      <source>It was reversed from elsewhere. Take IR's copy, and file a new return if that was wrong.</source>
      <translation>I hurihia whakamuri mai i wāhi kē. Tīkina te tārua a IR, ā, tukuna he puka hou mēnā i hē tērā.</translation>
    </message>
    <message>
      <source>It was changed in myIR or from another computer, or a correction did not reach IR. Take IR's copy if that is right. Your version stays in the history.</source>
      <translation>I panonitia i myIR, i tētahi atu rorohiko rānei, kāore rānei tētahi whakatikanga i tae ki a IR. Tīkina te tārua a IR mēnā e tika ana tērā. Ka noho tonu tāu putanga ki te hītori.</translation>
    </message>
    <message>
      <source>Take IR's copy</source>
      <translation>Tiki i te tārua a IR</translation>
    </message>
    <message>
      <source>Amend IR's to match mine</source>
      <translation>Whakatika i tā IR kia rite ki tāku</translation>
    </message>
    <message>
      <source>It was filed in myIR, by other software or from another computer. Take IR's copy so that your totals include it and you can amend it here.</source>
      <translation>I tukuna i myIR, e tētahi atu pūmanawa, i tētahi atu rorohiko rānei. Tīkina te tārua a IR kia uru ai ki ō tapeke, kia taea ai hoki te whakatika i konei.</translation>
    </message>
    <message>
      <source>Leave it out of my records</source>
      <translation>Waiho ki waho o aku mauhanga</translation>
    </message>
    <message>
      <source>Look for it in myIR first. If it is not there either, make it a draft and file it again.</source>
      <translation>Kimihia i myIR i te tuatahi. Ki te kore hoki i reira, hurihia hei hukihuki ka tuku anō.</translation>
    </message>
    <message>
      <source>Leave it as it is</source>
      <translation>Waiho kia pērā tonu</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.history</name>
    <message>
      <source>History of {title}</source>
      <translation>Te hītori o {title}</translation>
    </message>
    <message>
      <source>{when}: {who} answered that this is right. {question}</source>
      <translation>{when}: i whakautu a {who} e tika ana tēnei. {question}</translation>
    </message>
    <message>
      <source>Queries answered</source>
      <translation>Ngā uiui kua whakautua</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.myir_upload</name>
    <message>
      <source>Preview of the file</source>
      <translation>Arokite o te kōnae</translation>
    </message>
    <message>
      <source>myIR takes no macrons or commas, so {n} name is written differently in the file. Your records keep it as it is.</source>
      <translation>Kāore a myIR e whakaae ki te tohutō, ki te piko rānei, nō reira {n} te ingoa he rerekē te tuhi i te kōnae. Ka noho ōrite tonu i ō mauhanga.</translation>
    </message>
    <message>
      <source>myIR takes no macrons or commas, so {n} names are written differently in the file. Your records keep them as they are.</source>
      <translation>Kāore a myIR e whakaae ki te tohutō, ki te piko rānei, nō reira {n} ngā ingoa he rerekē te tuhi i te kōnae. Ka noho ōrite tonu i ō mauhanga.</translation>
    </message>
    <message>
      <source>Names written differently</source>
      <translation>Ngā ingoa he rerekē te tuhi</translation>
    </message>
    <message>
      <source>In your records</source>
      <translation>I ō mauhanga</translation>
    </message>
    <message>
      <source>In the file</source>
      <translation>I te kōnae</translation>
    </message>
    <message>
      <source>Save the file for myIR</source>
      <translation>Tiaki i te kōnae mō myIR</translation>
    </message>
    <message>
      <source>Export {title} for myIR</source>
      <translation>Kaweake i {title} mō myIR</translation>
    </message>
    <message>
      <source>Export the correction of {title} for myIR</source>
      <translation>Kaweake i te whakatikanga o {title} mō myIR</translation>
    </message>
    <message>
      <source>Export the reversal of {title} for myIR</source>
      <translation>Kaweake i te hurihanga o {title} mō myIR</translation>
    </message>
    <message>
      <source>It is already in myIR…</source>
      <translation>Kei myIR kē…</translation>
    </message>
    <message>
      <source>I have looked in myIR, and this still needs filing</source>
      <translation>Kua titiro au ki myIR, ā, me tuku tonu tēnei</translation>
    </message>
    <message>
      <source>Open your {account} account, and choose the month.</source>
      <translation>Huakina tō pūkete {account}, ka kōwhiri i te marama.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload employment information for {title}.</source>
      <translation>Huakina tō pūkete utu kaimahi, ka kōwhiri kia tukuake i ngā mōhiohio mahi mō {title}.</translation>
    </message>
    <message>
      <source>This file holds only the lines of {title} that have changed.</source>
      <translation>Ko ngā rārangi anake o {title} kua rerekē kei tēnei kōnae.</translation>
    </message>
    <message>
      <source>This file takes every line of {title} back.</source>
      <translation>Ka unu tēnei kōnae i ngā rārangi katoa o {title}.</translation>
    </message>
    <message>
      <source>Open your payroll account, and choose to upload an amendment, not a new return.</source>
      <translation>Huakina tō pūkete utu kaimahi, ka kōwhiri kia tukuake i te whakatikanga, kaua i te puka hou.</translation>
    </message>
    <message>
      <source>Now upload the file in myIR</source>
      <translation>Ināianei, tukuna ake te kōnae ki myIR</translation>
    </message>
    <message>
      <source>Log in to myIR.</source>
      <translation>Takiuru ki myIR.</translation>
    </message>
    <message>
      <source>Upload {name}, which is in {folder}</source>
      <translation>Tukuake i {name}, kei {folder}</translation>
    </message>
    <message>
      <source>Wait until myIR says that it has accepted the file. IR does not have it until then.</source>
      <translation>Tatari kia kī mai a myIR kua whakaaetia te kōnae. Hei reira rā anō ka tae ki a IR.</translation>
    </message>
    <message>
      <source>Copy the file's location</source>
      <translation>Tārua i te wāhi o te kōnae</translation>
    </message>
    <message>
      <source>Look inside the file…</source>
      <translation>Titiro ki roto i te kōnae…</translation>
    </message>
    <message>
      <source>myIR accepted it</source>
      <translation>I whakaaetia e myIR</translation>
    </message>
    <message>
      <source>The wrong payday is reversed. Now export this one.</source>
      <translation>Kua hurihia whakamuri te rā utu hē. Kaweaketia tēnei ināianei.</translation>
    </message>
    <message>
      <source>Say so only if myIR accepted the file. After this, amend the return to change it. If myIR refuses it later, choose “myIR refused it” under More.</source>
      <translation>Me kī pēnei mēnā anake i whakaaetia te kōnae e myIR. Whai muri i tēnei, me whakatika te puka e rerekē ai. Ki te whakakāhoretia e myIR ā muri ake, kōwhiria “I whakakāhoretia e myIR” i raro i Ētahi atu.</translation>
    </message>
    <message>
      <source>It becomes a draft again, to mend and export afresh. Delete the exported file, so that nobody uploads it as well.</source>
      <translation>Ka hoki anō hei hukihuki, hei whakatika, hei kaweake anō. Mukua te kōnae i kawea ake, kei tukuna ake hoki tērā e tētahi.</translation>
    </message>
    <message>
      <source>Was the file refused, or not uploaded?</source>
      <translation>I whakakāhoretia te kōnae, kāore rānei i tukuna ake?</translation>
    </message>
    <message>
      <source>myIR shows</source>
      <translation>Tā myIR e whakaatu ana</translation>
    </message>
    <message>
      <source>Look for {title} in myIR, which can take a day to show a return. A wrong answer here can file it twice or not at all.</source>
      <translation>Kimihia a {title} i myIR; ka pau pea te rā kotahi kia puta te puka i reira. Ki te hē te whakautu i konei, ka rua pea ngā tukunga, ka kore rānei e tukuna.</translation>
    </message>
    <message>
      <source>Record what myIR shows</source>
      <translation>Tuhi i tā myIR e whakaatu ana</translation>
    </message>
    <message>
      <source>Record it</source>
      <translation>Tuhia</translation>
    </message>
    <message>
      <source>{title} is recorded as uploaded. If myIR refused that file, it becomes a draft again, to mend and export afresh. Delete the old file, so that nobody uploads it as well.</source>
      <translation>Kua tuhia kua tukuna ake a {title}. Mēnā i whakakāhoretia taua kōnae e myIR, ka hoki anō hei hukihuki, hei whakatika, hei kaweake anō. Mukua te kōnae tawhito, kei tukuna ake hoki tērā e tētahi.</translation>
    </message>
    <message>
      <source>Did myIR refuse the file?</source>
      <translation>I whakakāhoretia te kōnae e myIR?</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.results</name>
    <message>
      <source>Queued. It goes once you are signed in and IR is ready, even if you close the app first.</source>
      <translation>Kei te tūtira. Ka tukuna ina takiuru koe, ā, kua rite a IR, ahakoa ka katia te taupānga i mua.</translation>
    </message>
    <message>
      <source>IR has the correction of {title}.</source>
      <translation>Kei a IR te whakatikanga o {title}.</translation>
    </message>
    <message>
      <source>IR has the reversal of {title}.</source>
      <translation>Kei a IR te hurihanga o {title}.</translation>
    </message>
    <message>
      <source>IR has {title}.</source>
      <translation>Kei a IR a {title}.</translation>
    </message>
    <message>
      <source>Print or save the receipt…</source>
      <translation>Tā, tiaki rānei i te rīhiti…</translation>
    </message>
    <message>
      <source>IR has not said whether it has this</source>
      <translation>Kāore anō a IR kia kī mēnā kei a ia tēnei</translation>
    </message>
    <message>
      <source>Send it again now for a definite answer. Within the hour, IR recognises the very same return and will not take it twice. Do not file it another way.</source>
      <translation>Tukuna anō ināianei kia tūturu ai te whakautu. I roto i te hāora, ka mōhio a IR ko taua puka tonu, ā, e kore e tangohia tuaruatia. Kaua e tukuna mā tētahi atu ara.</translation>
    </message>
    <message>
      <source>Do not file it another way. It is locked until IR shows it, a day passes with no sign of it, or you record what myIR shows.</source>
      <translation>Kaua e tukuna mā tētahi atu ara. Kua rakaina kia whakaaturia rā anō e IR, kia hipa rānei te rā kotahi kāore he tohu, kia tuhia rānei e koe tā myIR e whakaatu ana.</translation>
    </message>
    <message>
      <source>IR does not have this yet. It will go by itself while the app is open and you are signed in.</source>
      <translation>Kāore anō tēnei kia tae ki a IR. Ka tukuna aunoatia i te wā e tuwhera ana te taupānga, ā, kua takiuru koe.</translation>
    </message>
    <message>
      <source>IR could not be reached</source>
      <translation>Kāore i taea te whakapā ki a IR</translation>
    </message>
    <message>
      <source>IR does not have this, and has not refused it. Nothing is lost.</source>
      <translation>Kāore tēnei i a IR, kāore hoki i whakakāhoretia e ia. Kāore he mea i ngaro.</translation>
    </message>
    <message>
      <source>Not filed</source>
      <translation>Kāore i tukuna</translation>
    </message>
    <message>
      <source>Nothing was sent, and nothing is lost.</source>
      <translation>Kāore he mea i tukuna, kāore he mea i ngaro.</translation>
    </message>
    <message>
      <source>Review it</source>
      <translation>Arotake</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Ngana anō</translation>
    </message>
    <message>
      <source>IR refused this</source>
      <translation>I whakakāhoretia tēnei e IR</translation>
    </message>
    <message>
      <source>IR does not have it. Mend what it names, then file again.</source>
      <translation>Kāore i a IR. Whakatikaina ngā mea i tohua e ia, kātahi ka tuku anō.</translation>
    </message>
    <message>
      <source>They were paid twice: file it too</source>
      <translation>E rua ngā wā i utua ai: tukuna hoki</translation>
    </message>
    <message>
      <source>It is not in myIR: file it</source>
      <translation>Kāore i myIR: tukuna</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ngā hua</translation>
    </message>
    <message>
      <source>{filed} of {n} return filed</source>
      <translation>Kua tukuna te {filed} o te {n} puka</translation>
    </message>
    <message>
      <source>{filed} of {n} returns filed</source>
      <translation>Kua tukuna te {filed} o te {n} puka</translation>
    </message>
    <message>
      <source>Double-click a return to open it.</source>
      <translation>Pāwhiri-ruatia he puka hei whakatuwhera.</translation>
    </message>
    <message>
      <source>File the rest when I'm back online</source>
      <translation>Tuku i te toenga ina tuihono anō au</translation>
    </message>
  </context>
  <context>
    <name>ui.dialogs.submission.review</name>
    <message>
      <source>{names} and {n} more</source>
      <translation>{names} me te {n} atu anō</translation>
    </message>
    <message>
      <source>Gross is {amount} more than on {day}.</source>
      <translation>He nui ake te utu peke mā te {amount} i tō {day}.</translation>
    </message>
    <message>
      <source>Gross is {amount} less than on {day}.</source>
      <translation>He iti iho te utu peke mā te {amount} i tō {day}.</translation>
    </message>
    <message>
      <source>Gross is the same as on {day}.</source>
      <translation>He ōrite te utu peke ki tō {day}.</translation>
    </message>
    <message>
      <source>Not on that payday: {names}.</source>
      <translation>Kāore i taua rā utu: {names}.</translation>
    </message>
    <message>
      <source>Not paid this time: {names}.</source>
      <translation>Kāore i utua i tēnei wā: {names}.</translation>
    </message>
    <message>
      <source>The people are the same.</source>
      <translation>Ko aua tāngata anō.</translation>
    </message>
    <message>
      <source>Review the correction of {title}</source>
      <translation>Arotake i te whakatikanga o {title}</translation>
    </message>
    <message>
      <source>Review {title}</source>
      <translation>Arotake i {title}</translation>
    </message>
    <message>
      <source>This takes {n} person off the return at IR: {names}.</source>
      <translation>Mā tēnei e tango te {n} tangata i te puka kei a IR: {names}.</translation>
    </message>
    <message>
      <source>This takes {n} people off the return at IR: {names}.</source>
      <translation>Mā tēnei e tango ngā tāngata {n} i te puka kei a IR: {names}.</translation>
    </message>
    <message>
      <source>As filed</source>
      <translation>Te mea i tukuna</translation>
    </message>
    <message>
      <source>Corrected</source>
      <translation>Kua whakatikaina</translation>
    </message>
    <message>
      <source>Net pay to staff</source>
      <translation>Utu more ki ngā kaimahi</translation>
    </message>
    <message>
      <source>Mend {n} error before filing:</source>
      <translation>Whakatikaina te {n} hapa i mua i te tuku:</translation>
    </message>
    <message>
      <source>Mend {n} errors before filing:</source>
      <translation>Whakatikaina te {n} hapa i mua i te tuku:</translation>
    </message>
    <message>
      <source>{n} warning, which does not stop you filing:</source>
      <translation>{n} te whakatūpato, kāore e aukati i tō tuku:</translation>
    </message>
    <message>
      <source>{n} warnings, which do not stop you filing:</source>
      <translation>{n} ngā whakatūpato, kāore e aukati i tō tuku:</translation>
    </message>
    <message>
      <source>IR is not told of untaxed items, so nothing is sent. This changes what staff are owed.</source>
      <translation>Kāore a IR e whakamōhiotia mō ngā tūemi tāke-kore, nō reira kāore he mea e tukuna. Ka huri tēnei i te moni hei utu ki ngā kaimahi.</translation>
    </message>
    <message>
      <source>This file does not carry starters, changes or leavers. Export those under Employees.</source>
      <translation>Kāore tēnei kōnae e kawe i ngā kaimahi hou, ngā panonitanga, ngā kaimahi wehe rānei. Kaweaketia ērā i raro i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Go to the errors</source>
      <translation>Haere ki ngā hapa</translation>
    </message>
    <message>
      <source>Save the correction</source>
      <translation>Tiaki i te whakatikanga</translation>
    </message>
    <message>
      <source>File now</source>
      <translation>Tuku ināianei</translation>
    </message>
    <message>
      <source>Saving the correction</source>
      <translation>E tiaki ana i te whakatikanga</translation>
    </message>
    <message>
      <source>The correction is saved. Nothing was sent to IR.</source>
      <translation>Kua tiakina te whakatikanga. Kāore he mea i tukuna ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>ui.employee_commands</name>
    <message>
      <source>IR will be told that this record should never have been made.</source>
      <translation>Ka whakamōhiotia a IR kāore rawa i tika kia hangaia tēnei mauhanga.</translation>
    </message>
    <message>
      <source>The new job is taken back, and they stay on the list as having left.</source>
      <translation>Ka unuhia te mahi hou, ā, ka noho tonu ia ki te rārangi hei kaimahi wehe.</translation>
    </message>
    <message>
      <source>They are taken off this list, with their usual pay. Their paydays stay, and IR is told nothing.</source>
      <translation>Ka tangohia ia me tōna utu māori i tēnei rārangi. Ka noho tonu ōna rā utu, ā, kāore he kōrero e tukuna ki a IR.</translation>
    </message>
    <message>
      <source>Was {name} added by mistake?</source>
      <translation>I tāpiri pōhēhētia a {name}?</translation>
    </message>
    <message>
      <source>If they worked here and have left, give them a finish date instead.</source>
      <translation>Mēnā i mahi ia i konei, ā, kua wehe, me tāuru kē he rā mutu mōna.</translation>
    </message>
    <message>
      <source>Does IR already have this?</source>
      <translation>Kei a IR kē tēnei?</translation>
    </message>
    <message>
      <source>Say so only if myIR shows {name} as they are here. Nothing waiting is then sent.</source>
      <translation>Me whakaae anake mēnā e ōrite ana tā myIR whakaatu i a {name} ki tō konei. Kātahi e kore e tukuna ngā mea e tatari ana.</translation>
    </message>
    <message>
      <source>Keep them after all</source>
      <translation>Pupuri tonu i a ia</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Huaki…</translation>
    </message>
    <message>
      <source>Opt out of KiwiSaver…</source>
      <translation>Puta i KiwiSaver…</translation>
    </message>
    <message>
      <source>Rehire…</source>
      <translation>Tuku mahi anō…</translation>
    </message>
    <message>
      <source>They are leaving…</source>
      <translation>Kei te wehe ia…</translation>
    </message>
    <message>
      <source>What was sent…</source>
      <translation>Ngā mea i tukuna…</translation>
    </message>
    <message>
      <source>IR already has this…</source>
      <translation>Kei a IR kē tēnei…</translation>
    </message>
    <message>
      <source>Added by mistake…</source>
      <translation>I tāpiri pōhēhētia…</translation>
    </message>
    <message>
      <source>No, tell IR…</source>
      <translation>Kāo, kī atu ki a IR…</translation>
    </message>
    <message>
      <source>Yes, IR has them</source>
      <translation>Āe, kei a IR ia</translation>
    </message>
    <message>
      <source>Put it right…</source>
      <translation>Whakatikaina…</translation>
    </message>
    <message>
      <source>Review…</source>
      <translation>Arotake…</translation>
    </message>
    <message>
      <source>Save a blank list to fill in…</source>
      <translation>Tiaki rārangi wātea hei whakakī…</translation>
    </message>
    <message>
      <source>Refused or not uploaded</source>
      <translation>I whakakāhoretia, kāore rānei i tukuake</translation>
    </message>
    <message>
      <source>Save it again…</source>
      <translation>Tiaki anō…</translation>
    </message>
  </context>
  <context>
    <name>ui.menus</name>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Kōnae</translation>
    </message>
    <message>
      <source>&amp;New payday…</source>
      <translation>&amp;Rā utu hou…</translation>
    </message>
    <message>
      <source>&amp;Import a pay file…</source>
      <translation>&amp;Kawemai kōnae utu…</translation>
    </message>
    <message>
      <source>Save a blank &amp;pay spreadsheet…</source>
      <translation>Tiaki ri&amp;panga utu wātea…</translation>
    </message>
    <message>
      <source>Pay c&amp;ycle…</source>
      <translation>&amp;Huringa utu…</translation>
    </message>
    <message>
      <source>&amp;Opening balances…</source>
      <translation>Ngā t&amp;oenga tīmatanga…</translation>
    </message>
    <message>
      <source>Import paydays already &amp;filed…</source>
      <translation>Kaw&amp;emai rā utu kua tukuna kē…</translation>
    </message>
    <message>
      <source>&amp;Add an employer…</source>
      <translation>&amp;Tāpiri kaituku mahi…</translation>
    </message>
    <message>
      <source>&amp;Hand this employer over…</source>
      <translation>Tuku &amp;atu i tēnei kaituku mahi…</translation>
    </message>
    <message>
      <source>&amp;Take an employer over…</source>
      <translation>Tiki &amp;mai i tētahi kaituku mahi…</translation>
    </message>
    <message>
      <source>&amp;Back up and restore…</source>
      <translation>Tārua tiaki me te &amp;whakaora…</translation>
    </message>
    <message>
      <source>&amp;Settings</source>
      <translation>&amp;Ngā tautuhinga</translation>
    </message>
    <message>
      <source>&amp;Close window</source>
      <translation>Kat&amp;i i te matapihi</translation>
    </message>
    <message>
      <source>E&amp;xit</source>
      <translation>P&amp;uta</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Whakatika</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Wete</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Mahi anō</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Tapah&amp;i</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Tārua</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Whaka&amp;piri</translation>
    </message>
    <message>
      <source>Fill &amp;down</source>
      <translation>Whakakī whaka&amp;raro</translation>
    </message>
    <message>
      <source>Select &amp;all</source>
      <translation>Tīpako k&amp;atoa</translation>
    </message>
    <message>
      <source>&amp;Find</source>
      <translation>&amp;Kimi</translation>
    </message>
    <message>
      <source>&amp;Go</source>
      <translation>&amp;Haere</translation>
    </message>
    <message>
      <source>Switch &amp;employer…</source>
      <translation>Whakawhiti &amp;kaituku mahi…</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Āwhi&amp;na</translation>
    </message>
    <message>
      <source>&amp;Guide</source>
      <translation>&amp;Aratohu</translation>
    </message>
    <message>
      <source>&amp;Keyboard shortcuts</source>
      <translation>Ngā &amp;pokatata papapātuhi</translation>
    </message>
    <message>
      <source>Save &amp;diagnostics…</source>
      <translation>&amp;Tiaki i ngā tātaritanga…</translation>
    </message>
    <message>
      <source>&amp;About Payday Desktop</source>
      <translation>&amp;Mō Payday Desktop</translation>
    </message>
  </context>
  <context>
    <name>ui.models.cells</name>
    <message>
      <source>Typed in place of the calculated figure. Clear the cell to calculate it again.</source>
      <translation>I patohia hei whakakapi i te tau i tātaihia. Ūkuia te pūtau kia tātaihia anō.</translation>
    </message>
  </context>
  <context>
    <name>ui.models.grid</name>
    <message>
      <source>They are left off the return until they have pay.</source>
      <translation>Ka waiho ia ki waho o te puka kia whai utu rā anō.</translation>
    </message>
  </context>
  <context>
    <name>ui.models.items</name>
    <message>
      <source>Type here to add an item</source>
      <translation>Pato hei tāpiri tūemi</translation>
    </message>
  </context>
  <context>
    <name>ui.models.return_columns</name>
    <message>
      <source>No date</source>
      <translation>Kāore he rā</translation>
    </message>
  </context>
  <context>
    <name>ui.models.staff</name>
    <message>
      <source>Has errors</source>
      <translation>He hapa kei roto</translation>
    </message>
    <message>
      <source>Needs your OK</source>
      <translation>Me whakaae koe</translation>
    </message>
    <message>
      <source>IR's reply did not arrive. Send to IR finds out what happened before anything more goes.</source>
      <translation>Kāore te whakautu a IR i tae mai. Mā “Tuku ki a IR” e rapu he aha i pā, i mua i te tuku i ētahi atu mea.</translation>
    </message>
    <message>
      <source>Their changes are in a file saved for myIR.</source>
      <translation>Kei tētahi kōnae kua tiakina mō myIR ōna panonitanga.</translation>
    </message>
    <message>
      <source>From a pay file, they seem to have just started. Does IR have their details yet?</source>
      <translation>E ai ki tētahi kōnae utu, kātahi anō pea ia ka tīmata. Kei a IR kē ōna taipitopito?</translation>
    </message>
    <message>
      <source>Listed as existing staff, so IR is not told of a start. If they are new, open them.</source>
      <translation>Kua whakarārangitia hei kaimahi o nāianei, nō reira kāore a IR e whakamōhiotia mō te tīmatanga. Mēnā he hou ia, huakina tōna tuhinga.</translation>
    </message>
    <message>
      <source>IR is told that they have left from {day}, once their last payday is filed.</source>
      <translation>Ka whakamōhiotia a IR kua wehe ia mai i {day}, ina tukuna tōna rā utu whakamutunga.</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>Mema</translation>
    </message>
    <message>
      <source>Opted out</source>
      <translation>Kua puta</translation>
    </message>
    <message>
      <source>Casual</source>
      <translation>Waimori</translation>
    </message>
    <message>
      <source>{pay} a year</source>
      <translation>{pay} i te tau</translation>
    </message>
    <message>
      <source>{pay} an hour</source>
      <translation>{pay} i te hāora</translation>
    </message>
    <message>
      <source>Pay rate</source>
      <translation>Pāpātanga utu</translation>
    </message>
  </context>
  <context>
    <name>ui.return_commands</name>
    <message>
      <source>Review and export</source>
      <translation>Arotake me te kaweake</translation>
    </message>
    <message>
      <source>Remove this payday…</source>
      <translation>Tango i tēnei rā utu…</translation>
    </message>
    <message>
      <source>Wrong payday…</source>
      <translation>Rā utu hē…</translation>
    </message>
    <message>
      <source>Reverse…</source>
      <translation>Huri whakamuri…</translation>
    </message>
    <message>
      <source>Take out of the queue</source>
      <translation>Tango i te tūtira</translation>
    </message>
    <message>
      <source>Discard this correction…</source>
      <translation>Whakarere i tēnei whakatikanga…</translation>
    </message>
    <message>
      <source>Delete this draft…</source>
      <translation>Muku i tēnei hukihuki…</translation>
    </message>
    <message>
      <source>Ask IR about this period</source>
      <translation>Ui ki a IR mō tēnei wā</translation>
    </message>
    <message>
      <source>Split…</source>
      <translation>Wāwāhi…</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Huaki</translation>
    </message>
    <message>
      <source>{title} will no longer count in any total here. Nothing changes at IR.</source>
      <translation>E kore a {title} e tatauria anō ki ngā tapeke i konei. Kāore he mea e rerekē i a IR.</translation>
    </message>
    <message>
      <source>Deleting</source>
      <translation>E muku ana</translation>
    </message>
    <message>
      <source>Remove this payday?</source>
      <translation>Me tango tēnei rā utu?</translation>
    </message>
    <message>
      <source>The return stays as IR has it.</source>
      <translation>Ka noho tonu te puka pērā i tērā kei a IR.</translation>
    </message>
    <message>
      <source>Discard this correction?</source>
      <translation>Me whakarere tēnei whakatikanga?</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Whakarere</translation>
    </message>
    <message>
      <source>IR may already have {title}. Check with IR before entering it again.</source>
      <translation>Tērā pea kei a IR kē a {title}. Tirohia ki a IR i mua i te tāuru anō.</translation>
    </message>
    <message>
      <source>{title} has not been filed. Deleting it cannot be undone.</source>
      <translation>Kāore anō a {title} kia tukuna. Ki te mukua, e kore e taea te wete.</translation>
    </message>
    <message>
      <source>If the wrong payday has not been reversed yet, it stays as IR has it.</source>
      <translation>Mēnā kāore anō te rā utu hē kia hurihia whakamuri, ka noho tonu pērā i tā IR.</translation>
    </message>
    <message>
      <source>Delete this draft?</source>
      <translation>Me muku tēnei hukihuki?</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Muku</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.clients</name>
    <message>
      <source>Not looked up</source>
      <translation>Kāore anō kia rapua</translation>
    </message>
    <message>
      <source>Mail and refunds</source>
      <translation>Mēra me ngā whakahokinga moni</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Kiritaki</translation>
    </message>
    <message>
      <source>Not named</source>
      <translation>Ingoa kore</translation>
    </message>
    <message>
      <source>Comes to us</source>
      <translation>Ka tae mai ki a mātou</translation>
    </message>
    <message>
      <source>Whose clients</source>
      <translation>Ngā kiritaki a wai</translation>
    </message>
    <message>
      <source>Find a client</source>
      <translation>Kimi kiritaki</translation>
    </message>
    <message>
      <source>Link a client…</source>
      <translation>Hono kiritaki…</translation>
    </message>
    <message>
      <source>Fetch from IR</source>
      <translation>Tiki i a IR</translation>
    </message>
    <message>
      <source>Certificate…</source>
      <translation>Tiwhikete…</translation>
    </message>
    <message>
      <source>No client lists yet</source>
      <translation>Kāore anō he rārangi kiritaki</translation>
    </message>
    <message>
      <source>Sign in with your own business's myIR logon to fetch them. New lists are made in myIR.</source>
      <translation>Takiuru ki te takiurunga myIR o tō ake pakihi hei tiki i ēnei. Ka hangaia ngā rārangi hou i myIR.</translation>
    </message>
    <message>
      <source>No clients yet</source>
      <translation>Kāore anō he kiritaki</translation>
    </message>
    <message>
      <source>Link a client once you hold their signed authority to act.</source>
      <translation>Honoa he kiritaki ina riro i a koe tāna whakamana kua waitohua kia mahi koe mōna.</translation>
    </message>
    <message>
      <source>No clients match</source>
      <translation>Kāore he kiritaki e hāngai ana</translation>
    </message>
    <message>
      <source>Change the search or the filters above.</source>
      <translation>Panonitia te rapunga, ngā tātari rānei i runga ake.</translation>
    </message>
    <message>
      <source>All lists</source>
      <translation>Ngā rārangi katoa</translation>
    </message>
    <message>
      <source>All accounts</source>
      <translation>Ngā pūkete katoa</translation>
    </message>
    <message>
      <source>Add {n} as an employer</source>
      <translation>Tāpirihia te {n} hei kaituku mahi</translation>
    </message>
    <message>
      <source>Add all {n} as employers</source>
      <translation>Tāpirihia ngā mea katoa {n} hei kaituku mahi</translation>
    </message>
    <message>
      <source>Ask IR what happened</source>
      <translation>Ui ki a IR he aha i pā</translation>
    </message>
    <message>
      <source>Link again…</source>
      <translation>Hono anō…</translation>
    </message>
    <message>
      <source>Check for approval</source>
      <translation>Tirohia mēnā kua whakaaetia</translation>
    </message>
    <message>
      <source>Show their paydays</source>
      <translation>Whakaatu i ōna rā utu</translation>
    </message>
    <message>
      <source>Add as employer</source>
      <translation>Tāpiri hei kaituku mahi</translation>
    </message>
    <message>
      <source>Link another account…</source>
      <translation>Honoa he pūkete anō…</translation>
    </message>
    <message>
      <source>Withdraw the request…</source>
      <translation>Unu i te tono…</translation>
    </message>
    <message>
      <source>Delink…</source>
      <translation>Wetehono…</translation>
    </message>
    <message>
      <source>The client lists are as IR shows them now.</source>
      <translation>E ōrite ana ngā rārangi kiritaki ki tā IR e whakaatu ana ināianei.</translation>
    </message>
    <message>
      <source>{n} client is set up as an employer.</source>
      <translation>{n} te kiritaki kua whakaritea hei kaituku mahi.</translation>
    </message>
    <message>
      <source>{n} clients are set up as employers.</source>
      <translation>{n} ngā kiritaki kua whakaritea hei kaituku mahi.</translation>
    </message>
    <message>
      <source>Adding employers</source>
      <translation>E tāpiri ana i ngā kaituku mahi</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.editor</name>
    <message>
      <source>Details…</source>
      <translation>Taipitopito…</translation>
    </message>
    <message>
      <source>Overdue: it was due {day}</source>
      <translation>Kua tōmuri: ko {day} te rā kati</translation>
    </message>
    <message>
      <source>IR has not said whether it has this, so it is locked and will not be sent twice.</source>
      <translation>Kāore anō a IR kia kī mēnā kei a ia tēnei, nō reira kua rakaina, ā, e kore e tukuna tuaruatia.</translation>
    </message>
    <message>
      <source>IR does not have this until you file it in myIR.</source>
      <translation>E kore tēnei e tae ki a IR kia tukuna rā anō e koe i myIR.</translation>
    </message>
    <message>
      <source>IR does not have this until you upload the file in myIR.</source>
      <translation>E kore tēnei e tae ki a IR kia tukuna ake rā anō e koe te kōnae ki myIR.</translation>
    </message>
    <message>
      <source>Queued: it goes as soon as you are signed in and IR is ready. An edit takes it out of the queue.</source>
      <translation>Kei te tūtira: ka tukuna tonutia ina takiuru koe, ā, kua rite a IR. Ki te whakatikaina, ka tangohia i te tūtira.</translation>
    </message>
    <message>
      <source>Remove every line</source>
      <translation>Tangohia ngā rārangi katoa</translation>
    </message>
    <message>
      <source>A nil return has no lines.</source>
      <translation>Kāore he rārangi o te puka kore.</translation>
    </message>
    <message>
      <source>IR refused this and does not have it. {why}</source>
      <translation>I whakakāhoretia tēnei e IR, ā, kāore i a ia. {why}</translation>
    </message>
    <message>
      <source>This was reversed, so IR holds no pay under it.</source>
      <translation>Kua hurihia whakamuri tēnei, nō reira kāore he utu i a IR i raro i tēnei.</translation>
    </message>
    <message>
      <source>This reversal has not been sent. IR still has the return.</source>
      <translation>Kāore anō tēnei hurihanga kia tukuna. Kei a IR tonu te puka.</translation>
    </message>
    <message>
      <source>You are editing a copy. IR's return changes only when you review and send it.</source>
      <translation>Kei te whakatika koe i tētahi tārua. Kia arotakengia, kia tukuna rā anō e koe, kātahi anō ka panoni te puka kei a IR.</translation>
    </message>
    <message>
      <source>Import a corrected file…</source>
      <translation>Kawemai i te kōnae kua whakatikaina…</translation>
    </message>
    <message>
      <source>Details of {title}</source>
      <translation>Ngā taipitopito o {title}</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.employees</name>
    <message>
      <source>Working here</source>
      <translation>E mahi ana i konei</translation>
    </message>
    <message>
      <source>IR not up to date</source>
      <translation>Kāore anō a IR kia whakahoutia</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Kua wehe</translation>
    </message>
    <message>
      <source>Everyone</source>
      <translation>Te katoa</translation>
    </message>
    <message>
      <source>Search by name or IRD number</source>
      <translation>Rapu mā te ingoa, te tau IRD rānei</translation>
    </message>
    <message>
      <source>Who to show</source>
      <translation>Ko wai hei whakaatu</translation>
    </message>
    <message>
      <source>This employee</source>
      <translation>Tēnei kaimahi</translation>
    </message>
    <message>
      <source>Load from IR</source>
      <translation>Uta mai i a IR</translation>
    </message>
    <message>
      <source>No employees yet</source>
      <translation>Kāore anō he kaimahi</translation>
    </message>
    <message>
      <source>Add each person with their usual pay, or bring in a list that you already have.</source>
      <translation>Tāpirihia ia tangata me tana utu māori, kawea mai rānei he rārangi kei a koe kē.</translation>
    </message>
    <message>
      <source>Nobody to show</source>
      <translation>Kāore he tangata hei whakaatu</translation>
    </message>
    <message>
      <source>Nobody in this view fits.</source>
      <translation>Kāore he tangata o tēnei tirohanga e hāngai ana.</translation>
    </message>
    <message>
      <source>Look among everyone</source>
      <translation>Rapu i te katoa</translation>
    </message>
    <message>
      <source>Add employee…</source>
      <translation>Tāpiri kaimahi…</translation>
    </message>
    <message>
      <source>{n} person</source>
      <translation>{n} tangata</translation>
    </message>
    <message>
      <source>{n} people</source>
      <translation>{n} tāngata</translation>
    </message>
    <message>
      <source>Send {n:,} to IR</source>
      <translation>Tuku i te {n:,} ki a IR</translation>
    </message>
    <message>
      <source>Tell IR about {n} employee…</source>
      <translation>Kī ki a IR mō te {n} kaimahi…</translation>
    </message>
    <message>
      <source>Tell IR about {n} employees…</source>
      <translation>Kī ki a IR mō ngā kaimahi {n}…</translation>
    </message>
    <message>
      <source>The changes for {n} employee are in a file for myIR. IR has them only once you upload it.</source>
      <translation>Kei tētahi kōnae mō myIR ngā panonitanga mō te {n} kaimahi. Kia tukuna ake rā anō e koe, kātahi anō ka tae ki a IR.</translation>
    </message>
    <message>
      <source>The changes for {n} employees are in a file for myIR. IR has them only once you upload it.</source>
      <translation>Kei tētahi kōnae mō myIR ngā panonitanga mō te {n} kaimahi. Kia tukuna ake rā anō e koe, kātahi anō ka tae ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.history</name>
    <message>
      <source>Everything you send to IR or export is kept here, with who, when, and IR's exact reply.</source>
      <translation>Ka puritia ki konei ngā mea katoa ka tukuna e koe ki a IR, ka kawea ake rānei, me te tangata, te wā, me te whakautu tonu a IR.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.notices</name>
    <message>
      <source>Applying it stops your contributions. To go on paying them, mark it as done.</source>
      <translation>Ki te whakamahia, ka mutu āu takoha. Hei utu tonu, tohua kua oti.</translation>
    </message>
    <message>
      <source>Applying it sets their rate. If that payday was filed wrongly, amend it too.</source>
      <translation>Ki te whakamahia, ka tautuhia tōna pāpātanga. Mēnā i hē te tuku o taua rā utu, whakatikaina hoki tērā.</translation>
    </message>
    <message>
      <source>It applies to paydays from its date. Any already drafted will offer to be brought up to date.</source>
      <translation>Ka pā ki ngā rā utu mai i tōna rā. Ka tono ngā hukihuki kua hangaia kētia kia whakahoutia.</translation>
    </message>
    <message>
      <source>What IR asks</source>
      <translation>Tā IR e tono ana</translation>
    </message>
    <message>
      <source>Apply this change</source>
      <translation>Whakamahi i tēnei panonitanga</translation>
    </message>
    <message>
      <source>Mark as new</source>
      <translation>Tohu he hou</translation>
    </message>
    <message>
      <source>No notices</source>
      <translation>Kāore he pānui</translation>
    </message>
    <message>
      <source>IR sends one when someone's tax code, KiwiSaver, student loan or child support must change.</source>
      <translation>Ka tuku pānui a IR ina me panoni te waehere tāke, te KiwiSaver, te pūtea tārewa ākonga, te tautoko tamariki rānei a tētahi.</translation>
    </message>
    <message>
      <source>Your notices are in myIR</source>
      <translation>Kei myIR āu pānui</translation>
    </message>
    <message>
      <source>They cannot be fetched without gateway credentials. When IR writes to change someone's tax code or deductions, make the change under Employees.</source>
      <translation>Kāore e taea te tiki ki te kore he taipitopito takiuru mō te kuaha. Ina tuhi mai a IR kia panonitia te waehere tāke, ngā tangohanga rānei o tētahi, panonitia i raro i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Check for notices</source>
      <translation>Tirohia he pānui</translation>
    </message>
    <message>
      <source>{n} new notice</source>
      <translation>{n} pānui hou</translation>
    </message>
    <message>
      <source>{n} new notices</source>
      <translation>{n} pānui hou</translation>
    </message>
    <message>
      <source>No new notices</source>
      <translation>Kāore he pānui hou</translation>
    </message>
    <message>
      <source>Applied for {name}.</source>
      <translation>Kua whakamahia mō {name}.</translation>
    </message>
    <message>
      <source>Last checked {when}</source>
      <translation>Tirohanga whakamutunga: {when}</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.other_returns</name>
    <message>
      <source>Check what is due</source>
      <translation>Tirohia ngā mea me tuku</translation>
    </message>
    <message>
      <source>Import investment income…</source>
      <translation>Kawemai moni whiwhi haumi…</translation>
    </message>
    <message>
      <source>New return…</source>
      <translation>Puka hou…</translation>
    </message>
    <message>
      <source>IR is waiting for</source>
      <translation>Ngā mea e tāria ana e IR</translation>
    </message>
    <message>
      <source>Start it</source>
      <translation>Tīmata</translation>
    </message>
    <message>
      <source>Drafts and filed</source>
      <translation>Ngā hukihuki me ngā mea kua tukuna</translation>
    </message>
    <message>
      <source>No other returns yet</source>
      <translation>Kāore anō he puka kē atu</translation>
    </message>
    <message>
      <source>Start a GST return, an AIM statement or an investment income return here. If you only do payroll, you will not need this screen.</source>
      <translation>Tīmataria ki konei he puka GST, he tauākī AIM, he puka moni whiwhi haumi rānei. Mēnā ko te utu kaimahi anake tāu mahi, e kore koe e hiahia ki tēnei mata.</translation>
    </message>
    <message>
      <source>One file at a time</source>
      <translation>Kia kotahi te kōnae i te wā kotahi</translation>
    </message>
    <message>
      <source>Drop one file of investment income at a time.</source>
      <translation>Kia kotahi anake te kōnae moni whiwhi haumi e whakataka i te wā kotahi.</translation>
    </message>
    <message>
      <source>IR did not say what is due for:</source>
      <translation>Kāore a IR i kī he aha hei tuku mō:</translation>
    </message>
    <message>
      <source>What IR said</source>
      <translation>Tā IR i kī ai</translation>
    </message>
    <message>
      <source>IR is waiting for {n} return.</source>
      <translation>Kei te tatari a IR ki te {n} puka.</translation>
    </message>
    <message>
      <source>IR is waiting for {n} returns.</source>
      <translation>Kei te tatari a IR ki te {n} puka.</translation>
    </message>
    <message>
      <source>{n} is started here.</source>
      <translation>{n} kua tīmataria ki konei.</translation>
    </message>
    <message>
      <source>{n} are started here.</source>
      <translation>{n} kua tīmataria ki konei.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.paydays</name>
    <message>
      <source>This payday</source>
      <translation>Tēnei rā utu</translation>
    </message>
    <message>
      <source>No paydays yet</source>
      <translation>Kāore anō he rā utu</translation>
    </message>
    <message>
      <source>Start a new payday, or import one from a spreadsheet or your payroll system. You can also drop the file here.</source>
      <translation>Tīmataria he rā utu hou, kawea mai rānei i tētahi ripanga, i tō pūnaha utu kaimahi rānei. Ka taea hoki te kōnae te whakataka ki konei.</translation>
    </message>
    <message>
      <source>Save a blank spreadsheet to fill in…</source>
      <translation>Tiaki ripanga wātea hei whakakī…</translation>
    </message>
    <message>
      <source>Review and file {n} payday</source>
      <translation>Arotake me te tuku i te {n} rā utu</translation>
    </message>
    <message>
      <source>Review and file {n} paydays</source>
      <translation>Arotake me te tuku i te {n} rā utu</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.reports</name>
    <message>
      <source>By month</source>
      <translation>Ā-marama</translation>
    </message>
    <message>
      <source>Payslips and receipts</source>
      <translation>Ngā pepa utu me ngā rīhiti</translation>
    </message>
    <message>
      <source>Statement of earnings…</source>
      <translation>Tauākī moni whiwhi…</translation>
    </message>
    <message>
      <source>Adding up…</source>
      <translation>E tatau ana…</translation>
    </message>
    <message>
      <source>File a payday and its figures appear here, or choose another tax year.</source>
      <translation>Tukuna he rā utu kia puta ai ōna tau ki konei, kōwhiria rānei he tau tāke kē.</translation>
    </message>
    <message>
      <source>Start one from Today, or choose another tax year.</source>
      <translation>Tīmataria tētahi i te mata Tēnei rā, kōwhiria rānei he tau tāke kē.</translation>
    </message>
    <message>
      <source>No paydays in this tax year</source>
      <translation>Kāore he rā utu i tēnei tau tāke</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.returns</name>
    <message>
      <source>myIR upload</source>
      <translation>Tukuake myIR</translation>
    </message>
    <message>
      <source>Earlier system</source>
      <translation>Pūnaha o mua</translation>
    </message>
    <message>
      <source>Corrected here</source>
      <translation>I whakatikaina i konei</translation>
    </message>
    <message>
      <source>Copied from IR</source>
      <translation>I tāruatia mai i a IR</translation>
    </message>
    <message>
      <source>How</source>
      <translation>Ara</translation>
    </message>
    <message>
      <source>Find a return filed elsewhere…</source>
      <translation>Kimi puka i tukuna i wāhi kē…</translation>
    </message>
    <message>
      <source>Refresh statuses</source>
      <translation>Whakahou i ngā tūnga</translation>
    </message>
    <message>
      <source>Nothing has been filed yet</source>
      <translation>Kāore anō he mea kia tukuna</translation>
    </message>
    <message>
      <source>A payday appears here, with IR's status, once it is filed or exported.</source>
      <translation>Ka puta te rā utu ki konei, me te tūnga i a IR, ina tukuna, ina kawea ake rānei.</translation>
    </message>
    <message>
      <source>Go to Paydays</source>
      <translation>Haere ki Ngā rā utu</translation>
    </message>
    <message>
      <source>Some statuses could not be fetched</source>
      <translation>Kāore i taea ētahi tūnga te tiki</translation>
    </message>
    <message>
      <source>Statuses are up to date.</source>
      <translation>Kua whakahoutia ngā tūnga.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.settings</name>
    <message>
      <source>Privacy</source>
      <translation>Tūmataiti</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>Tango…</translation>
    </message>
    <message>
      <source>Add the sample employer</source>
      <translation>Tāpiri i te kaituku mahi tauira</translation>
    </message>
    <message>
      <source>Edit details…</source>
      <translation>Whakatika taipitopito…</translation>
    </message>
    <message>
      <source>Pay cycle…</source>
      <translation>Huringa utu…</translation>
    </message>
    <message>
      <source>Opening balances…</source>
      <translation>Ngā toenga tīmatanga…</translation>
    </message>
    <message>
      <source>Sending straight to IR</source>
      <translation>Te tuku tika ki a IR</translation>
    </message>
    <message>
      <source>Your data is in {folder}</source>
      <translation>Kei {folder} ō raraunga</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Raraunga</translation>
    </message>
    <message>
      <source>Back up and restore…</source>
      <translation>Tārua tiaki me te whakaora…</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Reo</translation>
    </message>
    <message>
      <source>A change shows when the app is next opened. Te reo Māori is model-translated and has not been reviewed by a speaker.</source>
      <translation>Ka kitea te panonitanga ina huakina anō te taupānga. Nā tētahi tauira atamai hangahanga te reo Māori i whakamāori, ā, kāore anō kia arotakengia e tētahi tangata kōrero Māori.</translation>
    </message>
    <message>
      <source>{name} is removed from this computer, with its employees and paydays.</source>
      <translation>Ka tangohia a {name} i tēnei rorohiko, me āna kaimahi, me ōna rā utu.</translation>
    </message>
    <message>
      <source>Remove this employer?</source>
      <translation>Me tango tēnei kaituku mahi?</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.today</name>
    <message>
      <source>{when}, on {due}, for paydays from {first} to {last}.</source>
      <translation>{when}, i te {due}, mō ngā rā utu mai i {first} ki {last}.</translation>
    </message>
    <message>
      <source>{amount} is paid already.</source>
      <translation>Kua utua kētia te {amount}.</translation>
    </message>
    <message>
      <source>Import its pay file when you have it.</source>
      <translation>Kawea mai tōna kōnae utu ina riro i a koe.</translation>
    </message>
    <message>
      <source>It is filled in for you.</source>
      <translation>Ka whakakīia māu.</translation>
    </message>
    <message>
      <source>That day has passed. If anyone was paid, the date to file it by is {due}.</source>
      <translation>Kua hipa taua rā. Mēnā i utua tētahi, ko {due} te rā kati hei tuku.</translation>
    </message>
    <message>
      <source>Carry on setting up…</source>
      <translation>Whakarite tonu…</translation>
    </message>
    <message>
      <source>File all that are ready</source>
      <translation>Tuku i ngā mea katoa kua rite</translation>
    </message>
    <message>
      <source>What needs doing</source>
      <translation>Ngā mahi hei mahi</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>Me aha</translation>
    </message>
    <message>
      <source>Nothing is waiting</source>
      <translation>Kāore he mea e tatari ana</translation>
    </message>
    <message>
      <source>Paydays to file, refusals and IR's notices appear here.</source>
      <translation>Ka puta ki konei ngā rā utu hei tuku, ngā whakakāhoretanga me ngā pānui a IR.</translation>
    </message>
    <message>
      <source>Go to Clients</source>
      <translation>Haere ki Ngā kiritaki</translation>
    </message>
    <message>
      <source>Start with your people</source>
      <translation>Tīmata ki āu kaimahi</translation>
    </message>
    <message>
      <source>Add each employee with their usual pay, then start a payday. Or import your pay file.</source>
      <translation>Tāpirihia ia kaimahi me tana utu māori, kātahi ka tīmata i te rā utu. Kawea mai rānei tō kōnae utu.</translation>
    </message>
    <message>
      <source>Go to Employees</source>
      <translation>Haere ki Ngā kaimahi</translation>
    </message>
    <message>
      <source>Go to Settings</source>
      <translation>Haere ki Ngā tautuhinga</translation>
    </message>
    <message>
      <source>Remind me in a week</source>
      <translation>Whakamahara ā tērā wiki</translation>
    </message>
    <message>
      <source>To do for all employers</source>
      <translation>Hei mahi mō ngā kaituku mahi katoa</translation>
    </message>
    <message>
      <source>To do for all at this gateway</source>
      <translation>Hei mahi mō te katoa i tēnei kuaha</translation>
    </message>
    <message>
      <source>{overdue} overdue, {n} payday ready</source>
      <translation>{overdue} kua tōmuri, {n} te rā utu kua rite</translation>
    </message>
    <message>
      <source>{overdue} overdue, {n} paydays ready</source>
      <translation>{overdue} kua tōmuri, {n} ngā rā utu kua rite</translation>
    </message>
    <message>
      <source>Show only this employer</source>
      <translation>Whakaatu i tēnei kaituku mahi anake</translation>
    </message>
    <message>
      <source>Show all employers</source>
      <translation>Whakaatu i ngā kaituku mahi katoa</translation>
    </message>
    <message>
      <source>Next payment to IR</source>
      <translation>Te utunga whai ake ki a IR</translation>
    </message>
    <message>
      <source>No payment is coming up for the paydays here.</source>
      <translation>Kāore he utunga e heke mai ana mō ngā rā utu i konei.</translation>
    </message>
    <message>
      <source>Then {amount} so far, by {due}.</source>
      <translation>Whai muri, {amount} tae mai ki tēnei wā, hei utu i mua i te paunga o {due}.</translation>
    </message>
    <message>
      <source>{amount} was due to IR on {due}, and is not recorded as paid.</source>
      <translation>Ko te {due} te rā kati hei utu i te {amount} ki a IR, ā, kāore i tuhia kua utua.</translation>
    </message>
    <message>
      <source>Record the payment…</source>
      <translation>Tuhi i te utunga…</translation>
    </message>
    <message>
      <source>Start the payday of {date}</source>
      <translation>Tīmata i te rā utu o {date}</translation>
    </message>
    <message>
      <source>Choose File › Pay cycle, or make a first payday.</source>
      <translation>Kōwhiria Kōnae › Huringa utu, hangaia rānei he rā utu tuatahi.</translation>
    </message>
  </context>
  <context>
    <name>ui.screens.welcome</name>
    <message>
      <source>Welcome to Payday Desktop</source>
      <translation>Nau mai ki Payday Desktop</translation>
    </message>
    <message>
      <source>Keep your employees and paydays on this computer, and file them with Inland Revenue.</source>
      <translation>Puritia ō kaimahi me ō rā utu ki tēnei rorohiko, ka tuku ai ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>The sample employer files at a practice gateway on this computer, not at IR.</source>
      <translation>Ka tuku te kaituku mahi tauira ki tētahi kuaha whakaharatau i tēnei rorohiko, kaua ki a IR.</translation>
    </message>
    <message>
      <source>Try it with a sample employer</source>
      <translation>Whakamātau ki te kaituku mahi tauira</translation>
    </message>
    <message>
      <source>Set up my employer</source>
      <translation>Whakarite i taku kaituku mahi</translation>
    </message>
  </context>
  <context>
    <name>ui.shell</name>
    <message>
      <source>OK</source>
      <translation>Ka pai</translation>
    </message>
  </context>
  <context>
    <name>ui.top_bar</name>
    <message>
      <source>Practice gateway: nothing filed here reaches Inland Revenue</source>
      <translation>Kuaha whakaharatau: kāore he mea ka tukuna i konei e tae ki Te Tari Taake</translation>
    </message>
    <message>
      <source>IR's test gateway: nothing filed here counts as a real return</source>
      <translation>Te kuaha whakamātau a IR: kāore he mea ka tukuna i konei e kīia he puka tūturu</translation>
    </message>
    <message>
      <source>Not IR's usual gateway: returns go to {address}</source>
      <translation>Ehara i te kuaha māori a IR: ka haere ngā puka ki {address}</translation>
    </message>
    <message>
      <source>Signed in as {name}</source>
      <translation>Kua takiuru hei {name}</translation>
    </message>
    <message>
      <source>Not signed in</source>
      <translation>Kāore anō kia takiuru</translation>
    </message>
    <message>
      <source>You need to sign in only to file.</source>
      <translation>Mō te tuku anake me takiuru ai koe.</translation>
    </message>
    <message>
      <source>The app makes each file, and you upload it. Settings › Edit details changes that.</source>
      <translation>Ka hanga te taupānga i ia kōnae, ā, māu e tukuake. Ka taea tērā te huri i Ngā tautuhinga › Whakatika taipitopito.</translation>
    </message>
    <message>
      <source>To send returns straight to IR instead, enter your provider's credentials in Settings.</source>
      <translation>Hei tuku tika kē i ngā puka ki a IR, tāurua ngā taipitopito tuakiri a tō kaiwhakarato ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Files by upload in myIR</source>
      <translation>Ka tuku mā te tukuake ki myIR</translation>
    </message>
    <message>
      <source>Sign out</source>
      <translation>Takiputa</translation>
    </message>
    <message>
      <source>Sign in</source>
      <translation>Takiuru</translation>
    </message>
    <message>
      <source>You cannot file for {name}. {why}</source>
      <translation>Kāore e taea e koe te tuku mō {name}. {why}</translation>
    </message>
    <message>
      <source>This employer was handed over on {day}, so nothing is filed from here. To take it back, choose “Hand this employer over” in the File menu.</source>
      <translation>I tukuna atu tēnei kaituku mahi i te {day}, nō reira kāore he mea e tukuna i konei. Hei whakahoki mai, kōwhiria “Tuku atu i tēnei kaituku mahi” i te tahua Kōnae.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.after_filing</name>
    <message>
      <source>More for {step}</source>
      <translation>Ētahi atu mō {step}</translation>
    </message>
    <message>
      <source>Save payslips…</source>
      <translation>Pepa utu…</translation>
    </message>
    <message>
      <source>Save journal…</source>
      <translation>Hautaka…</translation>
    </message>
    <message>
      <source>Pay IR</source>
      <translation>Utu ki a IR</translation>
    </message>
    <message>
      <source>{amount} for the period, by {due}.</source>
      <translation>{amount} mō te wā, kia ea i te {due}.</translation>
    </message>
    <message>
      <source>Overpaid by {amount}.</source>
      <translation>Kua tuhene te utu mā te {amount}.</translation>
    </message>
    <message>
      <source>Nothing is owed for the period.</source>
      <translation>Kāore he nama mō te wā.</translation>
    </message>
    <message>
      <source>Show or print</source>
      <translation>Whakaatu, tā rānei</translation>
    </message>
    <message>
      <source>Account codes…</source>
      <translation>Ngā waehere pūkete…</translation>
    </message>
    <message>
      <source>It was not done after all…</source>
      <translation>Kāore kē i mahia…</translation>
    </message>
    <message>
      <source>Another system pays staff…</source>
      <translation>Mā pūnaha kē ngā kaimahi e utu…</translation>
    </message>
    <message>
      <source>There is no accounting system…</source>
      <translation>Kāore he pūnaha kaute…</translation>
    </message>
    <message>
      <source>The journal will no longer be listed as a thing to do, for any payday. You can change this in the employer's details, under Settings.</source>
      <translation>E kore te hautaka e whakarārangitia anō hei mahi, ahakoa te rā utu. Ka taea tēnei te huri i ngā taipitopito o te kaituku mahi, i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Stop the reminder of the journal?</source>
      <translation>Me whakamutu te whakamahara mō te hautaka?</translation>
    </message>
    <message>
      <source>Stop it</source>
      <translation>Whakamutua</translation>
    </message>
    <message>
      <source>Wages, payslips and journals will no longer be listed as things to do. Paying IR still will. You can change this in the employer's details, under Settings.</source>
      <translation>E kore ngā utu mahi, ngā pepa utu me ngā hautaka e whakarārangitia anō hei mahi. Ka whakarārangitia tonutia te utu ki a IR. Ka taea tēnei te huri i ngā taipitopito o te kaituku mahi, i Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Does another system pay staff and keep the books?</source>
      <translation>Mā tētahi atu pūnaha ngā kaimahi e utu, ngā kaute e tiaki?</translation>
    </message>
    <message>
      <source>Yes, it does</source>
      <translation>Āe, māna</translation>
    </message>
    <message>
      <source>Say so only once it has been repaid or written off. If you will file this pay again, leave it: what was paid will count towards the new payday.</source>
      <translation>Me kī pēnei mēnā anake kua whakahokia, kua whakakorea rānei te nama. Mēnā ka tukuna anō e koe tēnei utu, waiho: ka tatauria te moni i utua ki te rā utu hou.</translation>
    </message>
    <message>
      <source>Is the overpayment settled?</source>
      <translation>Kua ea te utu tuhene?</translation>
    </message>
    <message>
      <source>It is settled</source>
      <translation>Kua ea</translation>
    </message>
    <message>
      <source>It goes back on the list of things to do.</source>
      <translation>Ka hoki ki te rārangi mahi.</translation>
    </message>
    <message>
      <source>Say so only if the last payment never reached staff. The next file will pay it again.</source>
      <translation>Me kī pēnei mēnā anake kāore te utunga whakamutunga i tae ki ngā kaimahi. Ka utua anō e te kōnae whai ake.</translation>
    </message>
    <message>
      <source>It was not done after all?</source>
      <translation>Kāore kē i mahia?</translation>
    </message>
    <message>
      <source>It was not done</source>
      <translation>Kāore i mahia</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.column_mapper</name>
    <message>
      <source>Row {row}: {text}</source>
      <translation>Haupae {row}: {text}</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Whārangi</translation>
    </message>
    <message>
      <source>Headings</source>
      <translation>Ngā pane</translation>
    </message>
    <message>
      <source>The file's columns</source>
      <translation>Ngā tīwae o te kōnae</translation>
    </message>
    <message>
      <source>There are no headings</source>
      <translation>Kāore he pane</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Tīwae</translation>
    </message>
    <message>
      <source>Import as</source>
      <translation>Kawemai hei</translation>
    </message>
    <message>
      <source>Import {column} as</source>
      <translation>Kawemai i {column} hei</translation>
    </message>
    <message>
      <source>(leave out)</source>
      <translation>(waiho ki waho)</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.cover</name>
    <message>
      <source>Starting</source>
      <translation>E tīmata ana</translation>
    </message>
    <message>
      <source>Copy the sign-in address</source>
      <translation>Tārua i te wāhitau takiuru</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.credentials_panel</name>
    <message>
      <source>Credentials for</source>
      <translation>Taipitopito tuakiri mō</translation>
    </message>
    <message>
      <source>Client secret</source>
      <translation>Kupu muna kiritaki</translation>
    </message>
    <message>
      <source>Test the connection</source>
      <translation>Whakamātau hononga</translation>
    </message>
    <message>
      <source>Never shown again once entered</source>
      <translation>E kore e whakaaturia anō ina tāurua</translation>
    </message>
    <message>
      <source>Your provider keeps it</source>
      <translation>Kei tō kaiwhakarato</translation>
    </message>
    <message>
      <source>Your provider has built in the values shown in grey. Leave them as they are.</source>
      <translation>Nā tō kaiwhakarato ngā uara kiwikiwi i whakauru. Waiho kia pērā tonu.</translation>
    </message>
    <message>
      <source>These credentials were entered for all gateways at once. A change now applies only to the one chosen here.</source>
      <translation>I tāurua ēnei taipitopito tuakiri mō ngā kuaha katoa i te wā kotahi. Ināianei, ka pā te panonitanga ki te kuaha anake kua kōwhiria i konei.</translation>
    </message>
    <message>
      <source>Filing directly needs credentials that IR gives to a software provider at onboarding. Without them, leave this empty: the app makes a file for you to upload in myIR.</source>
      <translation>Hei tuku hāngai, me whai i ngā taipitopito takiuru ka hoatu e IR ki te kaiwhakarato pūmanawa i te whakaurunga. Ki te kore ērā, waiho tēnei kia wātea: ka hanga te taupānga i tētahi kōnae hei tukuake māu ki myIR.</translation>
    </message>
    <message>
      <source>The environment overrides these: {names}.</source>
      <translation>Ka takahia ēnei e ngā taurangi taiao: {names}.</translation>
    </message>
    <message>
      <source>The secret is stored in this computer's keyring.</source>
      <translation>Kei te pātaka kī o tēnei rorohiko te kupu muna e puritia ana.</translation>
    </message>
    <message>
      <source>This computer has no safe keyring, so the secret is kept only until the app closes.</source>
      <translation>Kāore he pātaka kī haumaru o tēnei rorohiko, nō reira ka puritia te kupu muna kia kati rā anō te taupānga, kātahi ka ngaro.</translation>
    </message>
    <message>
      <source>Testing the connection</source>
      <translation>E whakamātau ana i te hononga</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.differences</name>
    <message>
      <source>Not there</source>
      <translation>Kāore i reira</translation>
    </message>
    <message>
      <source>On the return</source>
      <translation>Kei te puka</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Rārangi</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Te rārangi katoa</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.findings</name>
    <message>
      <source>{n} warning</source>
      <translation>{n} whakatūpato</translation>
    </message>
    <message>
      <source>{n} warnings</source>
      <translation>{n} whakatūpato</translation>
    </message>
    <message>
      <source>Errors and warnings</source>
      <translation>Ngā hapa me ngā whakatūpato</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid</name>
    <message>
      <source>Total of {n} line</source>
      <translation>Tapeke o te {n} rārangi</translation>
    </message>
    <message>
      <source>Total of {n} lines</source>
      <translation>Tapeke o te {n} rārangi</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid_tools</name>
    <message>
      <source>Overtime, leave, allowances and deductions for the chosen person</source>
      <translation>Ngā hāora tuwhene, ngā whakamatuatanga, ngā tahua me ngā tangohanga mō te tangata kua kōwhiria</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Wete</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Mahi anō</translation>
    </message>
    <message>
      <source>Explain</source>
      <translation>Whakamārama</translation>
    </message>
    <message>
      <source>Add line</source>
      <translation>Tāpiri rārangi</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Ngā tīwae</translation>
    </message>
    <message>
      <source>Search the lines</source>
      <translation>Rapu i ngā rārangi</translation>
    </message>
    <message>
      <source>Only marked lines</source>
      <translation>Ngā rārangi kua tohua anake</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{shown} o te {all}</translation>
    </message>
    <message>
      <source>{field} for {name}</source>
      <translation>{field} mō {name}</translation>
    </message>
    <message>
      <source>This is not a calculated figure. Choose one such as PAYE.</source>
      <translation>Ehara tēnei i te tau i tātaihia. Kōwhiria tētahi pērā i te PAYE.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Whakapiri</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Ūkui</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.grid_view</name>
    <message>
      <source>Type to edit a cell. Press Escape to leave the grid.</source>
      <translation>Pato hei whakatika pūtau. Pēhia Escape kia puta i te tukutuku.</translation>
    </message>
    <message>
      <source>Nothing was pasted: the block is wider than the columns from here. Show more columns, or start further left.</source>
      <translation>Kāore he mea i whakapiria: he whānui ake te poraka i ngā tīwae mai i konei. Whakaaturia ētahi atu tīwae, tīmata rānei ki te taha mauī ake.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.item_panel</name>
    <message>
      <source>Pay items</source>
      <translation>Ngā tūemi utu</translation>
    </message>
    <message>
      <source>Type to edit a cell. Press Escape to go back to the grid.</source>
      <translation>Pato hei whakatika pūtau. Pēhia Escape kia hoki ki te tukutuku.</translation>
    </message>
    <message>
      <source>Add a separate line instead</source>
      <translation>Tāpiri kē he rārangi motuhake</translation>
    </message>
    <message>
      <source>Combine their lines</source>
      <translation>Whakakotahi i ōna rārangi</translation>
    </message>
    <message>
      <source>Add item</source>
      <translation>Tāpiri tūemi</translation>
    </message>
    <message>
      <source>Remove item</source>
      <translation>Tango tūemi</translation>
    </message>
    <message>
      <source>Items for {name}</source>
      <translation>Ngā tūemi mō {name}</translation>
    </message>
    <message>
      <source>this line</source>
      <translation>tēnei rārangi</translation>
    </message>
    <message>
      <source>Net pay {net}</source>
      <translation>Utu more {net}</translation>
    </message>
    <message>
      <source>Choose a person in the grid.</source>
      <translation>Kōwhiria he tangata i te tukutuku.</translation>
    </message>
    <message>
      <source>{name} is on this payday already. Add to their pay here.</source>
      <translation>Kei tēnei rā utu kē a {name}. Tāpiria ki tana utu i konei.</translation>
    </message>
    <message>
      <source>They have more than one line for this tax code and period.</source>
      <translation>Neke atu i te kotahi ōna rārangi mō tēnei waehere tāke me tēnei wā.</translation>
    </message>
    <message>
      <source>Leave balances and Holidays Act rates are not worked out here.</source>
      <translation>Kāore ngā toenga hararei me ngā pāpātanga o te Ture Hararei e tātaihia i konei.</translation>
    </message>
    <message>
      <source>It is in every pay.</source>
      <translation>Kei ia utu tēnei.</translation>
    </message>
    <message>
      <source>Type a kind, such as Overtime, then its hours and rate, or its amount.</source>
      <translation>Patohia he momo, pērā i te Hāora tuwhene, kātahi ko ōna hāora me tōna pāpātanga, ko tōna moni rānei.</translation>
    </message>
    <message>
      <source>This line's deductions were imported, and will not change.</source>
      <translation>I kawea mai ngā tangohanga o tēnei rārangi, ā, e kore e rerekē.</translation>
    </message>
    <message>
      <source>Put “{item}” in every pay</source>
      <translation>Whakauru i “{item}” ki ia utu</translation>
    </message>
    <message>
      <source>Stop putting “{item}” in every pay</source>
      <translation>Kāti te whakauru i “{item}” ki ia utu</translation>
    </message>
    <message>
      <source>Give their usual items to the {n} other person selected</source>
      <translation>Hoatu āna tūemi māori ki te {n} atu tangata kua tīpakohia</translation>
    </message>
    <message>
      <source>Give their usual items to the {n} other people selected</source>
      <translation>Hoatu āna tūemi māori ki ērā atu tāngata {n} kua tīpakohia</translation>
    </message>
    <message>
      <source>Pay in advance…</source>
      <translation>Utu tōmua…</translation>
    </message>
    <message>
      <source>The gross includes GST: take it out</source>
      <translation>Kei roto te GST i te utu peke: tangohia</translation>
    </message>
    <message>
      <source>Make this a top-up for {first} to {last}</source>
      <translation>Huri hei utu whakakī mō te {first} ki te {last}</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.journal</name>
    <message>
      <source>IR has not said</source>
      <translation>Kāore anō a IR kia kī</translation>
    </message>
    <message>
      <source>Exported</source>
      <translation>Kua kawea ake</translation>
    </message>
    <message>
      <source>Attempts</source>
      <translation>Ngā nganatanga</translation>
    </message>
    <message>
      <source>Who</source>
      <translation>Ko wai</translation>
    </message>
    <message>
      <source>Request</source>
      <translation>Tono</translation>
    </message>
    <message>
      <source>Save the request…</source>
      <translation>Tiaki i te tono…</translation>
    </message>
    <message>
      <source>Reply</source>
      <translation>Whakautu</translation>
    </message>
    <message>
      <source>Save the reply…</source>
      <translation>Tiaki i te whakautu…</translation>
    </message>
    <message>
      <source>No reply was received.</source>
      <translation>Kāore he whakautu i tae mai.</translation>
    </message>
    <message>
      <source>This is only the start. Save it to see all of it.</source>
      <translation>Ko te tīmatanga anake tēnei. Tiakina kia kite i te katoa.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.paragraphs</name>
    <message>
      <source>There are {n:,} more like these.</source>
      <translation>E {n:,} atu anō ngā mea pēnei.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.passwords</name>
    <message>
      <source>The same again</source>
      <translation>Patohia anō</translation>
    </message>
    <message>
      <source>The two passwords differ. Type them again.</source>
      <translation>He rerekē ngā kupuhipa e rua. Patohia anō.</translation>
    </message>
    <message>
      <source>Password for this file</source>
      <translation>Kupuhipa mō tēnei kōnae</translation>
    </message>
    <message>
      <source>Leave it empty to use your data's password. The password alone opens the file anywhere.</source>
      <translation>Waiho kia wātea hei whakamahi i te kupuhipa o ō raraunga. Mā te kupuhipa anake ka tuwhera te kōnae ahakoa ki hea.</translation>
    </message>
    <message>
      <source>Without one, the file is not encrypted, and anyone who gets it can read the pay details.</source>
      <translation>Ki te kore, kāore te kōnae e whakamunaia, ā, ka taea e te tangata ka whiwhi te pānui ngā taipitopito utu.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.pay_period</name>
    <message>
      <source>First day</source>
      <translation>Rā tuatahi</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Rā whakamutunga</translation>
    </message>
    <message>
      <source>This is before the first day. Check both dates.</source>
      <translation>Kei mua tēnei i te rā tuatahi. Tirohia ngā rā e rua.</translation>
    </message>
    <message>
      <source>Change the pay period</source>
      <translation>Huri i te wā utu</translation>
    </message>
    <message>
      <source>These are the days that the pay is for. The next payday follows on from them.</source>
      <translation>Koinei ngā rā e utua ana. Ka whai te rā utu whai ake i muri i ēnei.</translation>
    </message>
    <message>
      <source>Lines with another period keep it.</source>
      <translation>Ka mau tonu te wā o ngā rārangi he wā kē ō rātou.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.pay_settings</name>
    <message>
      <source>Changes apply to paydays from</source>
      <translation>Ka pā ngā panonitanga ki ngā rā utu mai i</translation>
    </message>
    <message>
      <source>The reduction ends on</source>
      <translation>Ka mutu te whakahekenga ā</translation>
    </message>
    <message>
      <source>The tax rate ends on</source>
      <translation>Ka mutu te pāpātanga tāke ā</translation>
    </message>
    <message>
      <source>The loan rate ends on</source>
      <translation>Ka mutu te pāpātanga pūtea tārewa ā</translation>
    </message>
    <message>
      <source>The start</source>
      <translation>Te tīmatanga</translation>
    </message>
    <message>
      <source>Child support, giving and special rates…</source>
      <translation>Tautoko tamariki, koha me ngā pāpātanga motuhake…</translation>
    </message>
    <message>
      <source>Changes so far</source>
      <translation>Ngā panonitanga ā mohoa</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Tautuhinga</translation>
    </message>
    <message>
      <source>Take back this change</source>
      <translation>Unu i tēnei panonitanga</translation>
    </message>
    <message>
      <source>This is before the date that the changes apply from.</source>
      <translation>Kei mua tēnei i te rā e mana ai ngā panonitanga.</translation>
    </message>
    <message>
      <source>Enter the first pay date that the changes apply to.</source>
      <translation>Tāurua te rā utu tuatahi e pā ai ngā panonitanga.</translation>
    </message>
    <message>
      <source>That payday has not been filed, so it gets the changes too.</source>
      <translation>Kāore anō taua rā utu kia tukuna, nō reira ka pā hoki ngā panonitanga ki reira.</translation>
    </message>
    <message>
      <source>Their ordinary pay is {pay} each pay.</source>
      <translation>He {pay} tana utu noa i ia utu.</translation>
    </message>
    <message>
      <source>With no usual hours, they start each payday at none.</source>
      <translation>Ki te kore ōna hāora māori, ka tīmata ia rā utu i te kore.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.privacy_panel</name>
    <message>
      <source>Set a password…</source>
      <translation>Tautuhi kupuhipa…</translation>
    </message>
    <message>
      <source>Remember the password on this computer</source>
      <translation>Maumahara ki te kupuhipa i tēnei rorohiko</translation>
    </message>
    <message>
      <source>Change the password…</source>
      <translation>Huri i te kupuhipa…</translation>
    </message>
    <message>
      <source>New recovery key…</source>
      <translation>Kī whakaora hou…</translation>
    </message>
    <message>
      <source>Remove the password…</source>
      <translation>Tango i te kupuhipa…</translation>
    </message>
    <message>
      <source>Erase old records…</source>
      <translation>Muku mauhanga tawhito…</translation>
    </message>
    <message>
      <source>The data and its backups are encrypted with your password.</source>
      <translation>Kua whakamunaia ngā raraunga me ngā tārua tiaki ki tō kupuhipa.</translation>
    </message>
    <message>
      <source>There is no password, so anyone who copies the data or a backup can read it.</source>
      <translation>Kāore he kupuhipa, nō reira ka taea e te tangata ka tārua i ngā raraunga, i tētahi tārua tiaki rānei te pānui.</translation>
    </message>
    <message>
      <source>Asking the keyring</source>
      <translation>E ui ana ki te pātaka kī</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.queries</name>
    <message>
      <source>{n} query holds this return. Go back and mend it, or say that it is right.</source>
      <translation>{n} te uiui e pupuri ana i tēnei puka. Hoki ki te whakatika, kī mai rānei e tika ana.</translation>
    </message>
    <message>
      <source>{n} queries hold this return. Go back and mend each one, or say that it is right.</source>
      <translation>{n} ngā uiui e pupuri ana i tēnei puka. Hoki ki te whakatika i ia mea, kī mai rānei e tika ana.</translation>
    </message>
    <message>
      <source>This is right</source>
      <translation>Kei te tika tēnei</translation>
    </message>
    <message>
      <source>{n} more query is marked in the grid.</source>
      <translation>{n} atu anō te uiui kua tohua ki te tukutuku.</translation>
    </message>
    <message>
      <source>{n} more queries are marked in the grid.</source>
      <translation>{n} atu anō ngā uiui kua tohua ki te tukutuku.</translation>
    </message>
    <message>
      <source>These are right</source>
      <translation>Kei te tika ēnei</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.rates_panel</name>
    <message>
      <source>ACC levy</source>
      <translation>Utu whakawhara ACC</translation>
    </message>
    <message>
      <source>Added here</source>
      <translation>I tāpiritia ki konei</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Kei roto kē</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Pūtake</translation>
    </message>
    <message>
      <source>Remove these rates…</source>
      <translation>Tango i ēnei pāpātanga…</translation>
    </message>
    <message>
      <source>Add rates file…</source>
      <translation>Tāpiri kōnae pāpātanga…</translation>
    </message>
    <message>
      <source>The rates end on {date}. Add the next year's to calculate pay after that.</source>
      <translation>Ka mutu ngā pāpātanga i te {date}. Tāpiritia ō te tau whai ake hei tātai i te utu i muri i tērā.</translation>
    </message>
    <message>
      <source>Pay is calculated up to {date}. New rates start each 1 April.</source>
      <translation>Ka tātaihia te utu tae atu ki te {date}. Ka tīmata ngā pāpātanga hou i te 1 o Āperira i ia tau.</translation>
    </message>
    <message>
      <source>Add rates file</source>
      <translation>Tāpiri kōnae pāpātanga</translation>
    </message>
    <message>
      <source>Rates files (*.toml *.txt)</source>
      <translation>Ngā kōnae pāpātanga (*.toml *.txt)</translation>
    </message>
    <message>
      <source>The rates for {span} passed their checks and are in use.</source>
      <translation>I puta ngā pāpātanga mō {span} i ngā tirotiro, ā, kei te whakamahia.</translation>
    </message>
    <message>
      <source>Saved {file}. Change its dates and figures in a text editor, then add it.</source>
      <translation>Kua tiakina a {file}. Panonitia ōna rā me ōna tau ki tētahi ētita kuputuhi, kātahi ka tāpiri.</translation>
    </message>
    <message>
      <source>The added rates for {span} are removed. Figures already worked out stay as they are.</source>
      <translation>Ka tangohia ngā pāpātanga i tāpiritia mō {span}. Ka noho ōrite tonu ngā tau kua tātaihia kē.</translation>
    </message>
    <message>
      <source>Remove these rates?</source>
      <translation>Me tango ēnei pāpātanga?</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.record_form</name>
    <message>
      <source>dd/mm/yyyy</source>
      <translation>rr/mm/tttt</translation>
    </message>
    <message>
      <source>Pick a date</source>
      <translation>Kōwhiria he rā</translation>
    </message>
    <message>
      <source>{entries}…</source>
      <translation>{entries}…</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.records_grid</name>
    <message>
      <source>Remove row</source>
      <translation>Tango haupae</translation>
    </message>
    <message>
      <source>Mend the cells that are marked in red. Choose one to see what is wrong.</source>
      <translation>Whakatikaina ngā pūtau kua tohua ki te whero. Kōwhiria tētahi kia kite he aha te hē.</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.remedies</name>
    <message>
      <source>{n} line was worked out before a change to the person's record or pay.</source>
      <translation>{n} te rārangi i tātaihia i mua i te panonitanga o te tuhinga, o te utu rānei o te tangata.</translation>
    </message>
    <message>
      <source>{n} lines were worked out before changes to people's records or pay.</source>
      <translation>{n} ngā rārangi i tātaihia i mua i te panonitanga o ngā tuhinga, o ngā utu rānei o ngā tāngata.</translation>
    </message>
    <message>
      <source>{name} has no usual pay, so their ESCT rate is a guess.</source>
      <translation>Kāore he utu māori a {name}, nō reira he whakapae noa tōna pāpātanga ESCT.</translation>
    </message>
    <message>
      <source>Say what they will earn…</source>
      <translation>Tohu i te moni ka whiwhi ia…</translation>
    </message>
  </context>
  <context>
    <name>ui.widgets.report_painting</name>
    <message>
      <source>The printer could not be started. Check it, or save a PDF and print that.</source>
      <translation>Kāore i taea te pūreretā te whakakā. Tirohia, tiakina rānei he PDF ka tā i tērā.</translation>
    </message>
    <message>
      <source>Bar chart of {first} and {second}</source>
      <translation>Kauwhata pou o {first} me {second}</translation>
    </message>
  </context>
  <context>
    <name>ui.window</name>
    <message>
      <source>Opening {title}</source>
      <translation>E huaki ana i {title}</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.backup_reminder</name>
    <message>
      <source>You last saved a copy of your records on {day}. Save a new one.</source>
      <translation>Nō te {day} tō tiakinga whakamutunga i tētahi tārua o ō mauhanga. Tiakina he mea hou.</translation>
    </message>
    <message>
      <source>Your records are only on this computer. Keep a copy on a USB drive or another computer.</source>
      <translation>Kei tēnei rorohiko anake ō mauhanga. Puritia he tārua ki tētahi puku USB, ki tētahi atu rorohiko rānei.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.backups</name>
    <message>
      <source>That is the data file itself. Choose another name.</source>
      <translation>Ko te kōnae raraunga tonu tēnā. Kōwhiria he ingoa kē.</translation>
    </message>
    <message>
      <source>The daily backup could not be made: {why}.</source>
      <translation>Kāore i taea te tārua tiaki o ia rā te hanga: {why}.</translation>
    </message>
    <message>
      <source>{path} is damaged, or is not a Payday Desktop backup. Choose another.</source>
      <translation>Kua pakaru a {path}, ehara rānei i te tārua tiaki Payday Desktop. Kōwhiria tētahi atu.</translation>
    </message>
    <message>
      <source>The backup could not be restored: {why}.</source>
      <translation>Kāore i taea te tārua tiaki te whakaora: {why}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.employers</name>
    <message>
      <source>{name} is already set up with that IRD number.</source>
      <translation>Kua whakaritea kētia a {name} ki taua tau IRD.</translation>
    </message>
    <message>
      <source>The IRD number and gateway are fixed once an employer has filed. Add a new employer.</source>
      <translation>Kāore e taea te tau IRD me te kuaha te panoni ina tuku puka te kaituku mahi. Tāpiritia he kaituku mahi hou.</translation>
    </message>
    <message>
      <source>{name} has filed with IR, so its records are kept.</source>
      <translation>Kua tuku puka a {name} ki a IR, nō reira ka puritia ōna mauhanga.</translation>
    </message>
    <message>
      <source>No employer is set up yet. Add one with “payday employer add”.</source>
      <translation>Kāore anō he kaituku mahi kia whakaritea. Tāpiritia mā te “payday employer add”.</translation>
    </message>
    <message>
      <source>No employer here has the IRD number {ird}.</source>
      <translation>Kāore he kaituku mahi i konei nōna te tau IRD {ird}.</translation>
    </message>
    <message>
      <source>Say which employer with --employer: {choices}</source>
      <translation>Tohua te kaituku mahi mā te --employer: {choices}</translation>
    </message>
    <message>
      <source>Number {id} belongs to another employer.</source>
      <translation>Nō tētahi atu kaituku mahi te tau {id}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding</name>
    <message>
      <source>IR's plans have no scenario {id}.</source>
      <translation>Kāore he tūāhua {id} i ngā mahere a IR.</translation>
    </message>
    <message>
      <source>The test plans file made-up returns, so they are never run at Inland Revenue's production gateway. Choose an employer that files with the test or practice gateway.</source>
      <translation>Ka tuku ngā mahere whakamātau i ngā puka tito, nō reira e kore rawa e whakahaerehia ki te kuaha tūturu a Te Tari Taake. Kōwhiria he kaituku mahi ka tuku ki te kuaha whakamātau, whakaharatau rānei.</translation>
    </message>
    <message>
      <source>This gateway does not know the practice customers. Put those that IR supplied in a copy of {path}, and give it with --data.</source>
      <translation>Kāore tēnei kuaha e mōhio ki ngā kaihoko whakaharatau. Tuhia ērā i homai e IR ki tētahi tārua o {path}, ka homai mā te --data.</translation>
    </message>
    <message>
      <source>Waiting for IR to process the returns</source>
      <translation>E tatari ana kia tukatukahia ngā puka e IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.customers</name>
    <message>
      <source>The data file does not give {what}.</source>
      <translation>Kāore te kōnae raraunga e homai ana i te {what}.</translation>
    </message>
    <message>
      <source>myIR logon</source>
      <translation>takiurunga myIR</translation>
    </message>
    <message>
      <source>Nobody may be among both the paid and the starters.</source>
      <translation>Kia kaua tētahi e noho ki te hunga i utua me ngā kaimahi hou hoki.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.employee_steps</name>
    <message>
      <source>{number} already works for this employer. Give a starter who does not.</source>
      <translation>Kei te mahi kē a {number} mā tēnei kaituku mahi. Homai he kaimahi hou kāore e pērā ana.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.logons</name>
    <message>
      <source>Next, sign in as {logon}</source>
      <translation>Whai muri, takiuru hei {logon}</translation>
    </message>
    <message>
      <source>The browser signed in as {actual}, not {wanted}. Log out of myIR, then resume.</source>
      <translation>I takiuru te pūtirotiro hei {actual}, kaua hei {wanted}. Takiputa i myIR, kātahi ka haere tonu.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.payday_steps</name>
    <message>
      <source>Every line that IR holds for that payday has a reference.</source>
      <translation>He tohutoro tō ia rārangi kei a IR mō taua rā utu.</translation>
    </message>
    <message>
      <source>IR's reply has no submission key.</source>
      <translation>Kāore he kī tukunga i te whakautu a IR.</translation>
    </message>
    <message>
      <source>What IR holds differs from what was meant to be filed.</source>
      <translation>He rerekē ngā mea kei a IR i ērā i whakaarohia kia tukuna.</translation>
    </message>
    <message>
      <source>This employer does not suit the scenario. People listed: {people}; lines: {lines}.</source>
      <translation>Kāore tēnei kaituku mahi e hāngai ki te tūāhua. Ngā tāngata kua whakarārangitia: {people}; ngā rārangi: {lines}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.results</name>
    <message>
      <source>{path} is not from an onboarding run. Choose another folder.</source>
      <translation>Ehara a {path} nō tētahi whakamātautau whakauru. Kōwhiria he kōpaki kē.</translation>
    </message>
    <message>
      <source>{path} holds a run at another gateway, {gateway}. Choose another folder.</source>
      <translation>Kei {path} he whakamātautau nō tētahi atu kuaha, nō {gateway}. Kōwhiria he kōpaki kē.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.running</name>
    <message>
      <source>The request has “{found}” in {element}, not “{expected}”.</source>
      <translation>Ko “{found}” kei {element} o te tono, ehara ko “{expected}”.</translation>
    </message>
    <message>
      <source>Expected code {expected}, but got: {answer}</source>
      <translation>Ko te waehere {expected} i tūmanakohia, engari ko tēnei i tae mai: {answer}</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.spoiling</name>
    <message>
      <source>The request has no {element}.</source>
      <translation>Kāore he {element} o te tono.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.onboarding.trial</name>
    <message>
      <source>Expected {expected}, but IR shows {found}.</source>
      <translation>Ko {expected} i tūmanakohia, engari ko {found} tā IR e whakaatu ana.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.provider</name>
    <message>
      <source>{place}: name a table production, test or a gateway's address.</source>
      <translation>{place}: tapaina te tūtohi ko production, ko test, ko te wāhitau rānei o tētahi kuaha.</translation>
    </message>
    <message>
      <source>{place}: anyone can read a secret in a build. Give a token_address instead.</source>
      <translation>{place}: ka taea e te katoa te pānui te kupu muna i roto i tētahi hanganga. Homai kē he token_address.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest</name>
    <message>
      <source>Keyring</source>
      <translation>Pātaka kī</translation>
    </message>
    <message>
      <source>Trust store</source>
      <translation>Pātaka tiwhikete</translation>
    </message>
    <message>
      <source>Schemas</source>
      <translation>Ngā hanganga raraunga</translation>
    </message>
    <message>
      <source>Translations</source>
      <translation>Ngā whakamāoritanga</translation>
    </message>
    <message>
      <source>Encryption</source>
      <translation>Whakamunatanga</translation>
    </message>
    <message>
      <source>Paydays in IR's older format</source>
      <translation>Ngā rā utu i te hōputu tawhito a IR</translation>
    </message>
    <message>
      <source>Employees and notices</source>
      <translation>Ngā kaimahi me ngā pānui</translation>
    </message>
    <message>
      <source>GST and AIM</source>
      <translation>GST me AIM</translation>
    </message>
    <message>
      <source>Investment income</source>
      <translation>Moni whiwhi haumi</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.encryption</name>
    <message>
      <source>Encryption does not work in this installation. Install the app again.</source>
      <translation>Kāore te whakamunatanga e mahi i tēnei tāutanga. Tāutahia anō te taupānga.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.installation</name>
    <message>
      <source>None that is safe, so a sign-in lasts only until the app closes.</source>
      <translation>Kāore he mea haumaru, nō reira ka mutu te takiurunga ina kati te taupānga.</translation>
    </message>
    <message>
      <source>The system's own, through {library} and {tls}</source>
      <translation>Tō te pūnaha ake, mā {library} me {tls}</translation>
    </message>
    <message>
      <source>{path} is missing or empty. Install the app again.</source>
      <translation>Kei te ngaro a {path}, kei te putua rānei. Tāutahia anō te taupānga.</translation>
    </message>
    <message>
      <source>{n} page</source>
      <translation>{n} whārangi</translation>
    </message>
    <message>
      <source>{n} pages</source>
      <translation>{n} whārangi</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.payroll</name>
    <message>
      <source>{operation} did not give back what the gateway was sent.</source>
      <translation>Kāore a {operation} i whakahoki mai i te mea i tukuna ki te kuaha.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.selftest.steps</name>
    <message>
      <source>The gateway gave no status for {title}.</source>
      <translation>Kāore te kuaha i homai tūnga mō {title}.</translation>
    </message>
    <message>
      <source>The gateway's copy of {title} differs from what was sent.</source>
      <translation>He rerekē tā te kuaha tārua o {title} i te mea i tukuna.</translation>
    </message>
  </context>
  <context>
    <name>workflows.admin.sessions</name>
    <message>
      <source>Filing through the gateway needs the client id, secret and redirect ports from IR's onboarding. Enter them in Settings, or export a file and upload it in myIR.</source>
      <translation>Hei tuku mā te kuaha, me whai i te id kiritaki, te kupu muna me ngā tauranga whakawhiti (redirect ports) nō te whakaurunga ki a IR. Tāurua ki Ngā tautuhinga, kawea ake rānei he kōnae ka tukuake ki myIR.</translation>
    </message>
    <message>
      <source>The client id or secret has a stray character. Enter them again in Settings.</source>
      <translation>He pūāhua hē kei te id kiritaki, kei te kupu muna rānei. Tāurua anō ki Ngā tautuhinga.</translation>
    </message>
    <message>
      <source>Sign in to IR in your browser</source>
      <translation>Takiuru ki a IR i tō pūtirotiro</translation>
    </message>
    <message>
      <source>Not signed out: this computer's keyring is locked. Unlock it and try again.</source>
      <translation>Kāore i takiputa: kua rakaina te pātaka kī o tēnei rorohiko. Wetekina, ka ngana anō.</translation>
    </message>
    <message>
      <source>IR is busy. Trying again in {seconds} seconds</source>
      <translation>Kei te pokea a IR. Ka ngana anō ā te {seconds} hēkona</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.certificate</name>
    <message>
      <source>{file} is too large to be a certificate.</source>
      <translation>He rahi rawa a {file}, ehara i te tiwhikete.</translation>
    </message>
    <message>
      <source>The stored client certificate cannot be read. Give it again.</source>
      <translation>Kāore e taea te pānui te tiwhikete kiritaki e puritia ana. Homai anō.</translation>
    </message>
    <message>
      <source>The client certificate expired on {when}. Give a new one.</source>
      <translation>I pau te mana o te tiwhikete kiritaki i te {when}. Homai he mea hou.</translation>
    </message>
    <message>
      <source>There is no client certificate, so client lists are asked for at IR's desktop address.</source>
      <translation>Kāore he tiwhikete kiritaki, nō reira ka tonoa ngā rārangi kiritaki i te wāhitau papamahi o IR.</translation>
    </message>
    <message>
      <source>The client certificate is for {subject}, until {when}.</source>
      <translation>Mō {subject} te tiwhikete kiritaki, tae noa ki te {when}.</translation>
    </message>
    <message>
      <source>The practice gateway needs no certificate.</source>
      <translation>Kāore te kuaha whakaharatau e hiahia tiwhikete.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_channel</name>
    <message>
      <source>IR can take three minutes to show a change. Ask again after {when}.</source>
      <translation>Tērā ka pau te toru meneti kia whakaatu a IR i tētahi panonitanga. Ui anō i muri i {when}.</translation>
    </message>
    <message>
      <source>IR did not make this change. It is safe to try again.</source>
      <translation>Kāore a IR i mahi i tēnei panonitanga. He haumaru te ngana anō.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_links</name>
    <message>
      <source>IR shows no link to this client, or this myIR logon may not look them up. Fetch the lists from IR again.</source>
      <translation>Kāore a IR e whakaatu hononga ana ki tēnei kiritaki, kāore rānei tēnei takiurunga myIR e whakaaetia ki te rapu i a ia. Tīkina anō ngā rārangi i a IR.</translation>
    </message>
    <message>
      <source>Check the client's IRD number, and confirm that you hold their signed authority to act.</source>
      <translation>Tirohia te tau IRD o te kiritaki, ka whakaū kei a koe tāna whakamana kua waitohua kia mahi koe mōna.</translation>
    </message>
    <message>
      <source>The link is like that already, so nothing was sent.</source>
      <translation>Kua pērā kē te hononga, nō reira kāore he mea i tukuna.</translation>
    </message>
    <message>
      <source>Not sent: the last change to this link is unconfirmed. {why}</source>
      <translation>Kāore i tukuna: kāore anō kia whakaūngia te panonitanga whakamutunga ki tēnei hononga. {why}</translation>
    </message>
    <message>
      <source>IR has asked the client to approve the link. You can file once they do.</source>
      <translation>Kua tono a IR ki te kiritaki kia whakaae ki te hononga. Kia whakaae ia, ka taea e koe te tuku.</translation>
    </message>
    <message>
      <source>IR has accepted the change. It can take three minutes to take effect.</source>
      <translation>Kua whakaae a IR ki te panonitanga. Tērā ka pau te toru meneti kia whai mana ai.</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.client_lists</name>
    <message>
      <source>Linked</source>
      <translation>Kua honoa</translation>
    </message>
    <message>
      <source>Awaiting approval</source>
      <translation>E tatari ana kia whakaaetia</translation>
    </message>
    <message>
      <source>Not linked</source>
      <translation>Kāore i honoa</translation>
    </message>
    <message>
      <source>Mark your own business as having clients first: “payday employer edit --acts-for-clients”.</source>
      <translation>Tuatahi, tohua he kiritaki ā tō ake pakihi: “payday employer edit --acts-for-clients”.</translation>
    </message>
    <message>
      <source>No link to {ird} ({account}) is known here. Run “payday clients refresh”.</source>
      <translation>Kāore he hononga ki {ird} ({account}) e mōhiotia ana i konei. Whakahaerehia “payday clients refresh”.</translation>
    </message>
    <message>
      <source>This client is not linked yet. Fetch the lists from IR once they have approved.</source>
      <translation>Kāore anō tēnei kiritaki kia honoa. Tīkina ngā rārangi i a IR ina whakaae te kiritaki.</translation>
    </message>
    <message>
      <source>Client {ird}</source>
      <translation>Kiritaki {ird}</translation>
    </message>
    <message>
      <source>Under Clients, the link to this account ({account}) is awaiting approval. {why}</source>
      <translation>I raro i Ngā kiritaki, kei te tatari te hononga ki tēnei pūkete ({account}) kia whakaaetia. {why}</translation>
    </message>
    <message>
      <source>This account ({account}) is not on your client lists: link it under Clients. {why}</source>
      <translation>Kāore tēnei pūkete ({account}) i ō rārangi kiritaki: honoa i raro i Ngā kiritaki. {why}</translation>
    </message>
    <message>
      <source>{title}, due {date}</source>
      <translation>{title}, rā kati {date}</translation>
    </message>
  </context>
  <context>
    <name>workflows.bureau.handover</name>
    <message>
      <source>Save the hand-over file outside the data folder.</source>
      <translation>Tiakina te kōnae tuku atu ki waho o te kōpaki raraunga.</translation>
    </message>
    <message>
      <source>{name} has not been handed over.</source>
      <translation>Kāore anō a {name} kia tukuna atu.</translation>
    </message>
    <message>
      <source>This computer has sent IR things for {name} that the file knows nothing of, so the file cannot replace what is here. Nothing was changed.</source>
      <translation>Kua tukuna e tēnei rorohiko ki a IR ētahi mea mō {name} kāore i te kōnae, nō reira kāore e taea e te kōnae te whakakapi i ngā mea i konei. Kāore he mea i panonitia.</translation>
    </message>
    <message>
      <source>{name} is already kept on this computer, so nothing was changed. To replace it with the file, hand it over from here first.</source>
      <translation>Kei tēnei rorohiko kē a {name}, nō reira kāore he mea i panonitia. Hei whakakapi ki te kōnae, me mātua tuku atu i konei.</translation>
    </message>
    <message>
      <source>This employer files through {address}, which is not one of IR's gateways. Take it in with --trust-gateway only if you know that address.</source>
      <translation>Ka tuku tēnei kaituku mahi mā {address}, ehara nei i tētahi o ngā kuaha a IR. Me tiki mai mā te --trust-gateway mēnā anake e mōhio ana koe ki taua wāhitau.</translation>
    </message>
  </context>
  <context>
    <name>workflows.desk</name>
    <message>
      <source>{name} files by upload in myIR, so the app does not contact IR. Export a file instead, or change “How it files” in the employer's details.</source>
      <translation>Ka tuku a {name} mā te tukuake ki myIR, nō reira kāore te taupānga e whakapā ki a IR. Kaweake kē i tētahi kōnae, hurihia rānei “Te ara tuku” i ngā taipitopito o te kaituku mahi.</translation>
    </message>
    <message>
      <source>The data folder {folder} is full or read-only. You can look, and save a backup elsewhere, but nothing can be changed or filed.</source>
      <translation>Kua kī te kōpaki raraunga {folder}, he pānui-anake rānei. Ka taea te titiro me te tiaki tārua ki wāhi kē, engari kāore e taea te panoni, te tuku rānei i tētahi mea.</translation>
    </message>
    <message>
      <source>The data folder {folder} is on a synced or network drive, which can damage it. Move it to this computer's own disk, and keep only backups there.</source>
      <translation>Kei tētahi puku tukutahi, puku whatunga rānei te kōpaki raraunga {folder}, ā, tērā ka pakaru i reira. Nekehia ki te kōpae ake o tēnei rorohiko, ā, ko ngā tārua tiaki anake e waiho ki reira.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.columns</name>
    <message>
      <source>“{choice}” does not name one column. Write it like “Wages=gross” or “D=gross”.</source>
      <translation>Kāore a “{choice}” e tohu ana i te tīwae kotahi. Tuhia kia pēnei: “Wages=gross”, “D=gross” rānei.</translation>
    </message>
    <message>
      <source>“{text}” is not a field. Choose from: {fields}.</source>
      <translation>Ehara a “{text}” i te āpure. Kōwhiria mai i: {fields}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.employee_import</name>
    <message>
      <source>Added: {added}. Updated: {updated}. Unchanged: {unchanged}. Left out: {left_out}.</source>
      <translation>I tāpiritia: {added}. I whakahoutia: {updated}. Kāore i panonitia: {unchanged}. I mahue: {left_out}.</translation>
    </message>
    <message>
      <source>It lists no employees.</source>
      <translation>Kāore he kaimahi e rārangi ana.</translation>
    </message>
    <message>
      <source>It has several lists of people: {parts}. Save the one you want by itself.</source>
      <translation>He maha ōna rārangi tāngata: {parts}. Tiakina motuhaketia te mea e hiahia ana koe.</translation>
    </message>
    <message>
      <source>{file} is for the employer {number}, not {name}. Nothing was imported.</source>
      <translation>Mō te kaituku mahi {number} a {file}, ehara mō {name}. Kāore he mea i kawea mai.</translation>
    </message>
    <message>
      <source>This is their earlier job, so it is left out.</source>
      <translation>Ko tāna mahi o mua tēnei, nō reira ka mahue.</translation>
    </message>
    <message>
      <source>“{name}” does not show their first and last names clearly. Open them and fill in both.</source>
      <translation>Kāore e mārama te ingoa tuatahi me te ingoa whānau i “{name}”. Huakina tōna tuhinga ka whakakī i ngā mea e rua.</translation>
    </message>
    <message>
      <source>This could be more than one person on your list, so it is left out.</source>
      <translation>Neke atu i te kotahi ngā tāngata o tō rārangi e hāngai ana pea ki tēnei, nō reira ka mahue.</translation>
    </message>
    <message>
      <source>This row has no name, so it is left out.</source>
      <translation>Kāore he ingoa o tēnei haupae, nō reira ka mahue.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.importing</name>
    <message>
      <source>{file} is for {owner} ({account}), not for {name} ({ird}). Nothing was imported.</source>
      <translation>Mō {owner} ({account}) a {file}, ehara mō {name} ({ird}). Kāore he mea i kawea mai.</translation>
    </message>
    <message>
      <source>another employer</source>
      <translation>tētahi atu kaituku mahi</translation>
    </message>
    <message>
      <source>These employers are not set up here: {employers}. Add them first. Nothing was imported.</source>
      <translation>Kāore anō ēnei kaituku mahi kia whakaritea i konei: {employers}. Tāpirihia i te tuatahi. Kāore he mea i kawemaitia.</translation>
    </message>
    <message>
      <source>{file} is for {account}, which is set up more than once here. Say which employer is meant.</source>
      <translation>Mō {account} a {file}, ā, neke atu i te kotahi ōna whakaritenga i konei. Tohua ko tēhea te kaituku mahi.</translation>
    </message>
    <message>
      <source>{file} is for {account}, an employer not set up here. Add them first. Nothing was imported.</source>
      <translation>Mō {account} a {file}, he kaituku mahi kāore anō kia whakaritea i konei. Tāpiritia i te tuatahi. Kāore he mea i kawea mai.</translation>
    </message>
    <message>
      <source>{file} does not give the payday for row {row}, so nothing was imported. {advice}</source>
      <translation>Kāore a {file} e homai i te rā utu mō te haupae {row}, nō reira kāore he mea i kawea mai. {advice}</translation>
    </message>
    <message>
      <source>Add it to the file, or give it with --pay-date.</source>
      <translation>Tāpiritia ki te kōnae, homai rānei mā te --pay-date.</translation>
    </message>
    <message>
      <source>{n} of these people is also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</source>
      <translation>{n} o ēnei tāngata kei te rā utu {id} hoki mō tēnei rā. Mēnā he whakatika tā tēnei kōnae i tērā, whakatikaina, whakarērea rānei tērā, kaua e tukuna ngā mea e rua.</translation>
    </message>
    <message>
      <source>{n} of these people are also on payday {id} for this date. If this file corrects that one, amend or discard it rather than filing both.</source>
      <translation>{n} o ēnei tāngata kei te rā utu {id} hoki mō tēnei rā. Mēnā he whakatika tā tēnei kōnae i tērā, whakatikaina, whakarērea rānei tērā, kaua e tukuna ngā mea e rua.</translation>
    </message>
    <message>
      <source>Imported {n} payday.</source>
      <translation>{n} te rā utu kua kawea mai.</translation>
    </message>
    <message>
      <source>Imported {n} paydays.</source>
      <translation>{n} ngā rā utu kua kawea mai.</translation>
    </message>
    <message>
      <source>Replaced the draft of {title}.</source>
      <translation>Kua whakakapia te hukihuki o {title}.</translation>
    </message>
    <message>
      <source>{n} payday was already imported, so it was not added again.</source>
      <translation>{n} te rā utu kua kawea kētia mai, nō reira kāore i tāpiritia anō.</translation>
    </message>
    <message>
      <source>{n} paydays were already imported, so they were not added again.</source>
      <translation>{n} ngā rā utu kua kawea kētia mai, nō reira kāore i tāpiritia anō.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.investment_import</name>
    <message>
      <source>{title} is not in IR's layout, as the rest is. Import it by itself.</source>
      <translation>Kāore a {title} i te whakatakotoranga a IR, pērā i ērā atu. Kawea motuhaketia mai.</translation>
    </message>
    <message>
      <source>{file} is for {title}, not the return asked for.</source>
      <translation>Mō {title} a {file}, ehara mō te puka i tonoa.</translation>
    </message>
    <message>
      <source>It is not in one of IR's layouts, so say which form and month it is for.</source>
      <translation>Kāore i tētahi o ngā whakatakotoranga a IR, nō reira tohua mō tēhea puka, mō tēhea marama hoki.</translation>
    </message>
    <message>
      <source>These all list payments: {sheets}. Save the one you want by itself.</source>
      <translation>He utunga kei ēnei katoa: {sheets}. Tiakina motuhaketia te mea e hiahia ana koe.</translation>
    </message>
    <message>
      <source>It is for the payer with IRD number {payer}, not for {name}. Switch to that payer first.</source>
      <translation>Mō te kaiutu nōna te tau IRD {payer} tēnei, ehara mō {name}. Huri ki taua kaiutu i te tuatahi.</translation>
    </message>
    <message>
      <source>It lists no accounts.</source>
      <translation>Kāore he pūkete e rārangi ana.</translation>
    </message>
    <message>
      <source>These payments are already in return number {id}, with some details different. Edit or amend that one, or delete its draft and import this again.</source>
      <translation>Kei te puka nama {id} kē ēnei utunga, engari he rerekē ētahi taipitopito. Panonitia, whakatikaina rānei tērā, mukua rānei tōna hukihuki ka kawemai anō i tēnei.</translation>
    </message>
    <message>
      <source>This adds to return number {id} for the same month. If it is meant to correct that one, delete this and amend that instead.</source>
      <translation>Ka tāpiri tēnei ki te puka nama {id} mō taua marama anō. Mēnā hei whakatika i tērā, mukua tēnei, ka whakatika kē i tērā.</translation>
    </message>
    <message>
      <source>It changes an earlier return for its month, which is not here. Adopt that from IR on the Returns screen, or import the original file first.</source>
      <translation>Ka panoni tēnei i tētahi puka o mua mō tōna marama, engari kāore tērā i konei. Tīkina tērā i a IR i te mata Ngā puka, kawea mai rānei te kōnae taketake i te tuatahi.</translation>
    </message>
    <message>
      <source>Its month has several returns. Open the one it changes, and amend that.</source>
      <translation>He maha ngā puka o tōna marama. Huakina te mea ka panonitia, ka whakatika i tērā.</translation>
    </message>
    <message>
      <source>It would replace the edits in draft number {id}. Delete that draft first.</source>
      <translation>Ka whakakapia ngā panonitanga i te hukihuki nama {id}. Mukua taua hukihuki i te tuatahi.</translation>
    </message>
    <message>
      <source>It holds several returns. Save the one you want by itself.</source>
      <translation>He maha ngā puka kei roto. Tiakina motuhaketia te mea e hiahia ana koe.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.listed_pay</name>
    <message>
      <source>Changed for paydays from {day}: {settings}.</source>
      <translation>Kua hurihia mō ngā rā utu mai i te {day}: {settings}.</translation>
    </message>
    <message>
      <source>{amount} is taken as a whole year's salary. Check it.</source>
      <translation>Ka kīia ko te {amount} te utu mō te tau katoa. Tirohia.</translation>
    </message>
    <message>
      <source>“{setting}” was not taken. {why}</source>
      <translation>Kāore a “{setting}” i whakaurua. {why}</translation>
    </message>
    <message>
      <source>They are not in KiwiSaver, so their KiwiSaver rates were not taken.</source>
      <translation>Kāore ia i KiwiSaver, nō reira kāore ōna pāpātanga KiwiSaver i whakaurua.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.missing_details</name>
    <message>
      <source>{n} line gave one end of its pay period. The other was counted from the frequency: check it.</source>
      <translation>{n} te rārangi i homai i tētahi pito anake o tōna wā utu. I tātaihia tērā atu mai i te auau: tirohia.</translation>
    </message>
    <message>
      <source>{n} lines gave one end of their pay period. The other was counted from the frequency: check it.</source>
      <translation>{n} ngā rārangi i homai i tētahi pito anake o te wā utu. I tātaihia tērā atu mai i te auau: tirohia.</translation>
    </message>
    <message>
      <source>Working out the deductions</source>
      <translation>E tātai ana i ngā tangohanga</translation>
    </message>
    <message>
      <source>The file has no deductions, so they were worked out. Check them against what was paid.</source>
      <translation>Kāore he tangohanga i te kōnae, nō reira i tātaihia. Whakatairitea ki ngā moni i utua.</translation>
    </message>
    <message>
      <source>The file has no deductions. They are worked out when it is imported with a payday.</source>
      <translation>Kāore he tangohanga i te kōnae. Ka tātaihia ina kawea mai me tētahi rā utu.</translation>
    </message>
    <message>
      <source>The file has some deductions but no PAYE, so none is worked out. Check its columns.</source>
      <translation>He tangohanga kei te kōnae engari kāore he PAYE, nō reira kāore he mea e tātaihia. Tirohia ōna tīwae.</translation>
    </message>
    <message>
      <source>{field} is taken from the employee's records on {n} line.</source>
      <translation>I tīkina te {field} i ngā mauhanga o te kaimahi mō te {n} rārangi.</translation>
    </message>
    <message>
      <source>{field} is taken from the employees' records on {n} lines.</source>
      <translation>I tīkina te {field} i ngā mauhanga o ngā kaimahi mō te {n} rārangi.</translation>
    </message>
    <message>
      <source>Frequency is taken from the length of the pay period on {n} line.</source>
      <translation>I ahu mai te auau i te roa o te wā utu; {n} te rārangi i pērā.</translation>
    </message>
    <message>
      <source>Frequency is taken from the length of the pay period on {n} lines.</source>
      <translation>I ahu mai te auau i te roa o te wā utu; {n} ngā rārangi i pērā.</translation>
    </message>
    <message>
      <source>Contractors' pay, shares, redundancy and retirement pay are marked as free of the ACC levy.</source>
      <translation>Kua tohua te utu kaikirimana, ngā hea, te utu whakakore tūranga me te utu rītaia kāore e pāngia e te utu whakawhara ACC.</translation>
    </message>
    <message>
      <source>They have hours but no hourly rate, so no pay. Type their rate or their gross.</source>
      <translation>He hāora ōna engari kāore he utu ā-hāora, nō reira kāore he utu. Patohia tana pāpātanga, tana utu peke rānei.</translation>
    </message>
    <message>
      <source>This pay is taxed as “{used}”, but their settings say “{usual}”. Check which is right.</source>
      <translation>Ka tākehia tēnei utu hei “{used}”, engari ko “{usual}” kei ōna tautuhinga. Tirohia ko tēhea e tika ana.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.new_employees</name>
    <message>
      <source>Looking for new people</source>
      <translation>E kimi ana i ngā tāngata hou</translation>
    </message>
    <message>
      <source>Listing new people</source>
      <translation>E whakarārangi ana i ngā tāngata hou</translation>
    </message>
    <message>
      <source>{n} person seems to have just started: {names}. Under Employees, say whether IR should be told.</source>
      <translation>{n} te tangata kātahi anō pea ka tīmata: {names}. I Ngā kaimahi, tohua mēnā me whakamōhio a IR.</translation>
    </message>
    <message>
      <source>{n} people seem to have just started: {names}. Under Employees, say whether IR should be told.</source>
      <translation>{n} ngā tāngata kātahi anō pea ka tīmata: {names}. I Ngā kaimahi, tohua mēnā me whakamōhio a IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.pay_files</name>
    <message>
      <source>The file has its own payday, so {date} is not used.</source>
      <translation>He rā utu ake tō te kōnae, nō reira kāore te {date} e whakamahia.</translation>
    </message>
    <message>
      <source>These look like year-to-date totals, not one pay. Filing them would count the year twice. If they are, delete this draft and enter them as opening balances.</source>
      <translation>Te āhua nei he tapeke ēnei o te tau ā mohoa, ehara i te utu kotahi. Ki te tukuna, ka rua ngā tatauranga o te tau. Mēnā he tapeke, mukua tēnei hukihuki ka tāuru hei toenga tīmatanga.</translation>
    </message>
    <message>
      <source>The payday of {date} has the same pay for the same period. Filing both counts it twice. Check the period's dates, and which payday is right.</source>
      <translation>Kei te rā utu o te {date} taua utu anō mō taua wā anō. Ki te tukuna ngā mea e rua, ka rua ngā tatauranga. Tirohia ngā rā o te wā, me te rā utu e tika ana.</translation>
    </message>
    <message>
      <source>{file} has pay on several sheets: {sheets}. Choose one with --sheet.</source>
      <translation>He utu kei ētahi whārangi o {file}: {sheets}. Kōwhiria tētahi mā te --sheet.</translation>
    </message>
    <message>
      <source>{file} has no sheet called “{name}” with anything in it.</source>
      <translation>Kāore he whārangi whai raraunga o {file} ko “{name}” te ingoa.</translation>
    </message>
    <message>
      <source>These parts of {file} were not read: {parts}.</source>
      <translation>Kāore i pānuitia ēnei wāhanga o {file}: {parts}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.imports.wrong_employer</name>
    <message>
      <source>This looks like the pay of {other}, not of {name}: most of the people in {file} are its employees. If so, cancel the import or delete the draft, and import it for {other}.</source>
      <translation>Te āhua nei ko te utu tēnei a {other}, ehara i tā {name}: ko āna kaimahi te nuinga o ngā tāngata i {file}. Mēnā āe, whakakorea te kawemai, mukua rānei te hukihuki, ka kawemai mō {other}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.already_filed</name>
    <message>
      <source>The file must give the deductions that were filed.</source>
      <translation>Me whai te kōnae i ngā tangohanga i tukuna.</translation>
    </message>
    <message>
      <source>{file} was not imported. Mend it and try again. {why}</source>
      <translation>Kāore a {file} i kawea mai. Whakatikaina, ka ngana anō. {why}</translation>
    </message>
    <message>
      <source>The payday of {date} is still to come. Check that it was filed, as it will never be sent.</source>
      <translation>Kāore anō kia tae te rā utu o te {date}. Tirohia i tukuna, nā te mea e kore rawa e tukuna i konei.</translation>
    </message>
    <message>
      <source>{title} is here already, and may have been sent. Settle that first.</source>
      <translation>Kei konei kē a {title}, ā, kua tukuna pea. Whakatauria tērā i te tuatahi.</translation>
    </message>
    <message>
      <source>{title} is here already with the same pay, or nearly. Keeping both counts them twice.</source>
      <translation>Kei konei kē a {title} me te utu ōrite, tata ōrite rānei. Ki te puritia ngā mea e rua, ka rua ngā tatauranga.</translation>
    </message>
    <message>
      <source>Stored {n} payday as already filed. It will never be sent.</source>
      <translation>Kua tiakina te {n} rā utu hei mea kua tukuna kētia. E kore rawa e tukuna.</translation>
    </message>
    <message>
      <source>Stored {n} paydays as already filed. They will never be sent.</source>
      <translation>Kua tiakina ngā rā utu {n} hei mea kua tukuna kētia. E kore rawa e tukuna.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.earlier_system</name>
    <message>
      <source>There is {n} more query.</source>
      <translation>{n} atu anō te uiui.</translation>
    </message>
    <message>
      <source>There are {n} more queries.</source>
      <translation>{n} atu anō ngā uiui.</translation>
    </message>
    <message>
      <source>An earlier system filed this payday, so nothing is sent for it from here. Correct it there or in myIR, then import it again as already filed.</source>
      <translation>Nā tētahi pūnaha o mua tēnei rā utu i tuku, nō reira kāore he mea e tukuna mōna i konei. Whakatikaina i reira, i myIR rānei, kātahi ka kawemai anō hei mea kua tukuna kētia.</translation>
    </message>
    <message>
      <source>Some of this pay is in {title}, from your earlier system. Remove that first.</source>
      <translation>Kei {title}, nō tō pūnaha o mua, tētahi wāhi o tēnei utu. Tangohia tērā i te tuatahi.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.opening</name>
    <message>
      <source>It is for the employer {number}, not {name}.</source>
      <translation>Mō te kaituku mahi {number} tēnei, ehara mō {name}.</translation>
    </message>
    <message>
      <source>{file} has pay on several sheets: {sheets}. Save the one with the balances by itself.</source>
      <translation>He utu kei ētahi whārangi o {file}: {sheets}. Tiakina motuhaketia te whārangi o ngā toenga.</translation>
    </message>
    <message>
      <source>That date is still to come. Give the last payday that the balances include.</source>
      <translation>Kāore anō kia tae taua rā. Homai te rā utu whakamutunga kei roto i ngā toenga.</translation>
    </message>
    <message>
      <source>These balances are taken to include the payday of {date}, so it is not added to them. If they stop before it, change their date.</source>
      <translation>Ka kīia kei roto i ēnei toenga te rā utu o te {date}, nō reira kāore e tāpiria atu. Mēnā ka mutu i mua i tērā, hurihia te rā o ngā toenga.</translation>
    </message>
    <message>
      <source>The paydays here start on {first}. Balances as at {date} are taken to include those up to then, which are not added again. If they do not, give the date of your earlier system's last payday.</source>
      <translation>Ka tīmata ngā rā utu o konei i te {first}. Ka kīia kei roto i ngā toenga i te {date} ērā tae noa ki taua rā, ā, kāore e tāpiria anō. Ki te kore e pērā, homai te rā utu whakamutunga o tō pūnaha o mua.</translation>
    </message>
    <message>
      <source>Employees has another IRD number for {name}, so this balance would not count as theirs.</source>
      <translation>He tau IRD kē tō {name} i Ngā kaimahi, nō reira e kore tēnei toenga e tatauria mōna.</translation>
    </message>
    <message>
      <source>The paydays held here up to that date come to more than {name}'s balance, which should be all their pay since 1 April.</source>
      <translation>He nui ake ngā rā utu i konei tae noa ki taua rā i te toenga a {name}, ā, ko te tikanga kei taua toenga āna utu katoa mai i te 1 o Āperira.</translation>
    </message>
    <message>
      <source>The file says that it runs to {stated}, not {date}.</source>
      <translation>E ai ki te kōnae ka tae ki te {stated}, kaua ki te {date}.</translation>
    </message>
    <message>
      <source>{n} person's balance as at {date} would be removed, as this file does not list them.</source>
      <translation>Ka tangohia te toenga o te {n} tangata i te {date}, nā te mea kāore ia i tēnei kōnae.</translation>
    </message>
    <message>
      <source>{n} people's balances as at {date} would be removed, as this file does not list them.</source>
      <translation>Ka tangohia ngā toenga o ngā tāngata {n} i te {date}, nā te mea kāore rātou i tēnei kōnae.</translation>
    </message>
    <message>
      <source>Nothing was stored.</source>
      <translation>Kāore he mea i tiakina.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.set_up</name>
    <message>
      <source>{n} person's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</source>
      <translation>Kei “{frequency}” tonu te utu a te {n} tangata. Hurihia tērā me ōna hāora i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>{n} people's pay is still set to “{frequency}”. Change it, and their hours, under Employees.</source>
      <translation>Kei “{frequency}” tonu te utu a ngā tāngata {n}. Hurihia tērā me ō rātou hāora i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>The last payday was {date}. Enter a later one.</source>
      <translation>Ko te {date} te rā utu whakamutunga. Tāurua he rā o muri mai.</translation>
    </message>
    <message>
      <source>The last payday paid for work up to {date}, and this period does not start the day after. Check that no day is paid twice or missed.</source>
      <translation>I utua e te rā utu o mua te mahi tae noa ki te {date}, ā, kāore tēnei wā e tīmata i te rā o muri mai. Tirohia kāore he rā e utua tuaruatia, e mahue rānei.</translation>
    </message>
    <message>
      <source>{name} is listed already with this IRD number. Change them under Employees.</source>
      <translation>Kei te rārangi kē a {name} me tēnei tau IRD. Panonitia i Ngā kaimahi.</translation>
    </message>
  </context>
  <context>
    <name>workflows.joining.totals</name>
    <message>
      <source>{n} person has no opening balance.</source>
      <translation>{n} te tangata kāore ōna toenga tīmatanga.</translation>
    </message>
    <message>
      <source>{n} people have no opening balance.</source>
      <translation>{n} ngā tāngata kāore ō rātou toenga tīmatanga.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.by_hand</name>
    <message>
      <source>Nothing has been changed, so there is nothing to enter in myIR.</source>
      <translation>Kāore he mea i panonitia, nō reira kāore he mea hei tāuru ki myIR.</translation>
    </message>
    <message>
      <source>A file that changes or removes a line replaces all that IR holds for the month, and this month has other returns. Add a line that makes up the difference instead, or ask IR.</source>
      <translation>Ka whakakapi te kōnae e huri ana, e tango ana rānei i tētahi rārangi i ngā mea katoa kei a IR mō te marama, ā, he puka anō ō tēnei marama. Tāpiria kētia he rārangi hei whakaea i te rerekētanga, pātai rānei ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.gst_and_aim</name>
    <message>
      <source>Started without asking IR. {why}</source>
      <translation>I tīmataria me te kore e ui ki a IR. {why}</translation>
    </message>
    <message>
      <source>Fill in the end of the period first.</source>
      <translation>Whakakīia te mutunga o te wā i te tuatahi.</translation>
    </message>
    <message>
      <source>This period already has a return, number {id}.</source>
      <translation>He puka kē tō tēnei wā, te nama {id}.</translation>
    </message>
    <message>
      <source>Asking IR about this period</source>
      <translation>E ui ana ki a IR mō tēnei wā</translation>
    </message>
    <message>
      <source>IR already has a return for this period. It has been copied here, to view or amend.</source>
      <translation>Kei a IR kē tētahi puka mō tēnei wā. Kua tāruatia ki konei, hei tiro, hei whakatika rānei.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.investment</name>
    <message>
      <source>There is already a return for {title}, number {id}. Edit or amend that one. Only a multi-filer may file a second.</source>
      <translation>He puka kē kei konei mō {title}, te nama {id}. Panonitia, whakatikaina rānei tērā. Ko te kaituku puka maha anake e āhei ki te tuku i te tuarua.</translation>
    </message>
    <message>
      <source>Only an investment income draft of more than 5,000 lines needs splitting.</source>
      <translation>Ko te hukihuki moni whiwhi haumi neke atu i te 5,000 rārangi anake me wāwāhi.</translation>
    </message>
    <message>
      <source>IR may hold some of these lines already. Move the extra ones to a new return yourself.</source>
      <translation>Tērā pea kei a IR kē ētahi o ēnei rārangi. Māu tonu e neke ngā rārangi tuwhene ki tētahi puka hou.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.obligations</name>
    <message>
      <source>Asking IR what is due</source>
      <translation>E ui ana ki a IR he aha me tuku</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.prepop</name>
    <message>
      <source>IR has the NZBN {nzbn} under the IRD number {ird}, which is not {name}'s. Correct it in the employer's details.</source>
      <translation>Kei a IR te NZBN {nzbn} i raro i te tau IRD {ird}, ehara nei i tō {name}. Whakatikaina i ngā taipitopito o te kaituku mahi.</translation>
    </message>
    <message>
      <source>Not sent: IR's previous statement has a liability of {liability}, so this instalment is {now}, not {before}. The draft now says so. Review it, and file it again.</source>
      <translation>Kāore i tukuna: he {liability} te taunaha i te tauākī o mua kei a IR, nō reira he {now} tēnei utu wāhanga, ehara i te {before}. Kua pērā te hukihuki ināianei. Arotakengia, ka tuku anō.</translation>
    </message>
  </context>
  <context>
    <name>workflows.other_forms.previous_statement</name>
    <message>
      <source>IR does not show the statement for {day} yet, and this instalment depends on it. Try again later.</source>
      <translation>Kāore anō a IR kia whakaatu i te tauākī mō te {day}, ā, kei reira te tikanga mō tēnei utu wāhanga. Ngana anō ā muri ake.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.after_filing</name>
    <message>
      <source>Nothing to do.</source>
      <translation>Kāore he mahi.</translation>
    </message>
    <message>
      <source>Taken as done, since it was filed elsewhere or earlier.</source>
      <translation>Ka kīia kua oti, nā te mea i tukuna i wāhi kē, i mua rānei.</translation>
    </message>
    <message>
      <source>Saved {when}.</source>
      <translation>I tiakina {when}.</translation>
    </message>
    <message>
      <source>Marked as done {when}.</source>
      <translation>I tohua kua oti {when}.</translation>
    </message>
    <message>
      <source>Paid under the payday that this replaces.</source>
      <translation>I utua i raro i te rā utu e whakakapia ana e tēnei.</translation>
    </message>
    <message>
      <source>Still owed: {names}.</source>
      <translation>Hei utu tonu: {names}.</translation>
    </message>
    <message>
      <source>{total} to {n} person.</source>
      <translation>{total} ki te {n} tangata.</translation>
    </message>
    <message>
      <source>{total} to {n} people.</source>
      <translation>{total} ki ngā tāngata {n}.</translation>
    </message>
    <message>
      <source>Overpaid: {names}.</source>
      <translation>Kua tuhene te utu: {names}.</translation>
    </message>
    <message>
      <source>Those that changed are marked as corrected.</source>
      <translation>Ko ērā i rerekē kua tohua kua whakatikaina.</translation>
    </message>
    <message>
      <source>{n} payslip.</source>
      <translation>{n} pepa utu.</translation>
    </message>
    <message>
      <source>{n} payslips, one PDF each.</source>
      <translation>{n} pepa utu, he PDF mō ia mea.</translation>
    </message>
    <message>
      <source>Only the change: net wages {net}.</source>
      <translation>Ko te panonitanga anake: utu mahi more {net}.</translation>
    </message>
    <message>
      <source>For Xero, with net wages of {net}.</source>
      <translation>Mō Xero, me te utu mahi more o te {net}.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.new_paydays</name>
    <message>
      <source>There is no earlier payday to start from. Choose another way to start.</source>
      <translation>Kāore he rā utu o mua hei tīmatanga. Kōwhiria he ara kē hei tīmata.</translation>
    </message>
    <message>
      <source>{name} is left off, having been paid for this period in advance.</source>
      <translation>Kua waiho a {name} ki waho, nā te mea i utua tōmuatia mō tēnei wā.</translation>
    </message>
    <message>
      <source>Nobody's usual pay is due on that date. Check the date, or enter usual pay under Employees.</source>
      <translation>Kāore he tangata me utu ki tōna utu māori i taua rā. Tirohia te rā, tāurua rānei te utu māori ki Ngā kaimahi.</translation>
    </message>
    <message>
      <source>Asking IR who works here</source>
      <translation>E ui ana ki a IR ko wai mā e mahi ana i konei</translation>
    </message>
    <message>
      <source>IR lists nobody for this employer on that date. Choose another way to start.</source>
      <translation>Kāore he tangata i te rārangi a IR mō tēnei kaituku mahi i taua rā. Kōwhiria he ara kē hei tīmata.</translation>
    </message>
    <message>
      <source>IR lists {name} under the tax code {code}, which is not on their record. Check which is right.</source>
      <translation>Kei a IR a {name} i raro i te waehere tāke {code}, kāore nei i tōna tuhinga. Tirohia ko tēhea e tika ana.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.paying_ir</name>
    <message>
      <source>Enter the amount that was paid.</source>
      <translation>Tāurua te moni i utua.</translation>
    </message>
    <message>
      <source>Nothing is owed for the period ending {day}. Check the period.</source>
      <translation>Kāore he nama mō te wā ka mutu i te {day}. Tirohia te wā.</translation>
    </message>
    <message>
      <source>This employer has no payment number {id}.</source>
      <translation>Kāore he utunga nama {id} a tēnei kaituku mahi.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.payouts</name>
    <message>
      <source>Number {id} is not a payday.</source>
      <translation>Ehara te nama {id} i te rā utu.</translation>
    </message>
    <message>
      <source>That has not been done, so there is nothing to take back.</source>
      <translation>Kāore anō tērā kia mahia, nō reira kāore he mea hei unu.</translation>
    </message>
    <message>
      <source>Mend this payday's {n} error first.</source>
      <translation>Whakatikaina te {n} hapa o tēnei rā utu i te tuatahi.</translation>
    </message>
    <message>
      <source>Mend this payday's {n} errors first.</source>
      <translation>Whakatikaina ngā hapa {n} o tēnei rā utu i te tuatahi.</translation>
    </message>
    <message>
      <source>This payday has {n} query to answer.</source>
      <translation>{n} te uiui o tēnei rā utu hei whakautu.</translation>
    </message>
    <message>
      <source>This payday has {n} queries to answer.</source>
      <translation>{n} ngā uiui o tēnei rā utu hei whakautu.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.payslips</name>
    <message>
      <source>Only a payday has payslips.</source>
      <translation>Ko te rā utu anake e whai pepa utu ana.</translation>
    </message>
    <message>
      <source>Nobody is paid on this payday, so it has no payslips.</source>
      <translation>Kāore he tangata e utua i tēnei rā utu, nō reira kāore he pepa utu.</translation>
    </message>
    <message>
      <source>Mend this before making payslips. {place}: {why}</source>
      <translation>Whakatikaina tēnei i mua i te hanga pepa utu. {place}: {why}</translation>
    </message>
    <message>
      <source>The year to date is this pay and the paydays filed since {day}.</source>
      <translation>Ko te tau ā mohoa, ko tēnei utu me ngā rā utu kua tukuna mai i {day}.</translation>
    </message>
    <message>
      <source>Making the payslips</source>
      <translation>E hanga ana i ngā pepa utu</translation>
    </message>
    <message>
      <source>Payslip</source>
      <translation>Pepa utu</translation>
    </message>
    <message>
      <source>Corrected payslip</source>
      <translation>Pepa utu kua whakatikaina</translation>
    </message>
    <message>
      <source>{name} (corrected)</source>
      <translation>{name} (kua whakatikaina)</translation>
    </message>
    <message>
      <source>Payslips, {title}, {name}</source>
      <translation>Ngā pepa utu, {title}, {name}</translation>
    </message>
    <message>
      <source>This replaces an earlier payslip</source>
      <translation>Ka whakakapi tēnei i tētahi pepa utu o mua</translation>
    </message>
    <message>
      <source>Net pay before the correction</source>
      <translation>Utu more i mua i te whakatikanga</translation>
    </message>
    <message>
      <source>Net pay now</source>
      <translation>Utu more ināianei</translation>
    </message>
    <message>
      <source>Earnings</source>
      <translation>Ngā moni whiwhi</translation>
    </message>
    <message>
      <source>Added or taken after tax</source>
      <translation>I tāpiria, i tangohia rānei i muri i te tāke</translation>
    </message>
    <message>
      <source>{amount}, in the gross</source>
      <translation>{amount}, kei roto i te utu peke</translation>
    </message>
    <message>
      <source>Pay and deductions</source>
      <translation>Te utu me ngā tangohanga</translation>
    </message>
    <message>
      <source>Also provided by the employer</source>
      <translation>Nā te kaituku mahi anō hoki i homai</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.rates</name>
    <message>
      <source>The tax rates here end on {last}. Before a payday in April, add next year's rates in Settings or install a newer version.</source>
      <translation>Ka mutu ngā pāpātanga tāke o konei ā te {last}. I mua i tētahi rā utu o Āperira, tāpiria ō te tau whai ake ki Ngā tautuhinga, tāutahia rānei he putanga hou ake.</translation>
    </message>
    <message>
      <source>There are no tax rates for this tax year, so nothing is calculated or checked. Add them in Settings, or install a newer version.</source>
      <translation>Kāore he pāpātanga tāke mō tēnei tau tāke, nō reira kāore he mea e tātaihia, e tirohia rānei. Tāpiria ki Ngā tautuhinga, tāutahia rānei he putanga hou ake.</translation>
    </message>
    <message>
      <source>{file} was not added. {why}</source>
      <translation>Kāore a {file} i tāpiritia. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.shared_period</name>
    <message>
      <source>{period}, and others</source>
      <translation>{period}, me ētahi atu</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.statements</name>
    <message>
      <source>More than one person answers to “{text}”. Give the IRD number.</source>
      <translation>Neke atu i te kotahi ngā tāngata e hāngai ana ki “{text}”. Homai te tau IRD.</translation>
    </message>
    <message>
      <source>No pay has been filed for “{text}” from {year}.</source>
      <translation>Kāore he utu kua tukuna mō “{text}” mai i {year}.</translation>
    </message>
    <message>
      <source>Paid earlier</source>
      <translation>I utua i mua</translation>
    </message>
    <message>
      <source>Each payday is as filed with IR, after any corrections.</source>
      <translation>E rite ana ia rā utu ki tērā i tukuna ki a IR, whai muri i ngā whakatikanga.</translation>
    </message>
    <message>
      <source>It gives no hours.</source>
      <translation>Kāore he hāora o roto.</translation>
    </message>
    <message>
      <source>Statement of earnings, {name}, {year}</source>
      <translation>Tauākī moni whiwhi, {name}, {year}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.updating</name>
    <message>
      <source>{name} is not on the list of employees. Add them first.</source>
      <translation>Kāore a {name} i te rārangi kaimahi. Tāpiria ia i te tuatahi.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.usual_items</name>
    <message>
      <source>Add {name} under Employees first, where their usual pay is kept.</source>
      <translation>Tāpiria a {name} ki Ngā kaimahi i te tuatahi; kei reira tana utu māori e puritia ana.</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.wage_journals</name>
    <message>
      <source>This journal was saved or entered before. Import it only once.</source>
      <translation>Kua tiakina, kua tāurua kētia rānei tēnei hautaka. Kia kotahi anake te kawemai.</translation>
    </message>
    <message>
      <source>It holds only what has changed since the last journal.</source>
      <translation>Ko ngā mea anake kua rerekē mai i te hautaka o mua kei roto.</translation>
    </message>
    <message>
      <source>Nobody is paid on this payday, so it has no journal.</source>
      <translation>Kāore he tangata e utua i tēnei rā utu, nō reira kāore ōna hautaka.</translation>
    </message>
    <message>
      <source>{title}, reversed</source>
      <translation>{title}, kua hurihia whakamuri</translation>
    </message>
    <message>
      <source>{title}, correction {n}</source>
      <translation>{title}, whakatikanga {n}</translation>
    </message>
  </context>
  <context>
    <name>workflows.pay.wages</name>
    <message>
      <source>Two people on this payday cannot be told apart.</source>
      <translation>Tokorua ngā tāngata o tēnei rā utu kāore e taea te wehewehe.</translation>
    </message>
    <message>
      <source>They are not under Employees.</source>
      <translation>Kāore ia i Ngā kaimahi.</translation>
    </message>
    <message>
      <source>No bank account.</source>
      <translation>Kāore he pūkete pēke.</translation>
    </message>
    <message>
      <source>{names} and {n} other</source>
      <translation>{names} me te {n} atu</translation>
    </message>
    <message>
      <source>{names} and {n} others</source>
      <translation>{names} me ētahi atu {n}</translation>
    </message>
    <message>
      <source>Not paid, as their net pay is negative: {names}.</source>
      <translation>Kāore i utua, nā te mea he tōraro te utu more: {names}.</translation>
    </message>
    <message>
      <source>This payday was filed before wages were recorded here, so staff are taken to have been paid. Go on only if they have not been.</source>
      <translation>I tukuna tēnei rā utu i mua i te tuhinga o ngā utu mahi ki konei, nō reira ka kīia kua utua ngā kaimahi. Haere tonu mēnā anake kāore anō rātou kia utua.</translation>
    </message>
    <message>
      <source>These wages were marked as paid on {when}. Go on only if they were not.</source>
      <translation>I tohua kua utua ēnei utu mahi i te {when}. Haere tonu mēnā anake kāore i utua.</translation>
    </message>
    <message>
      <source>A wages file was saved on {when}. If the bank gets both, staff are paid twice. Go on only if the bank has not taken that one.</source>
      <translation>I tiakina he kōnae utu mahi i te {when}. Ki te tae ngā mea e rua ki te pēke, ka utua tuaruatia ngā kaimahi. Haere tonu mēnā anake kāore tērā i riro i te pēke.</translation>
    </message>
    <message>
      <source>Left out of the file, with no bank account to pay: {names}.</source>
      <translation>Kua waiho ki waho o te kōnae, kāore he pūkete pēke hei utu: {names}.</translation>
    </message>
    <message>
      <source>Overpaid, which a wages file cannot take back: {names}.</source>
      <translation>Kua tuhene te utu, ā, e kore e taea e te kōnae utu mahi te whakahoki mai: {names}.</translation>
    </message>
    <message>
      <source>Someone who was paid is no longer on this payday. Check that they are not on it by another name.</source>
      <translation>Kua kore i tēnei rā utu tētahi tangata i utua. Tirohia kāore ia i konei i raro i tētahi atu ingoa.</translation>
    </message>
    <message>
      <source>Already paid for {day}, which has since been reversed or deleted: {names}. Go on only if this is other pay.</source>
      <translation>Kua utua kētia mō te {day}, kua hurihia whakamuri nei, kua mukua rānei: {names}. Haere tonu mēnā anake he utu kē tēnei.</translation>
    </message>
    <message>
      <source>A backup was restored on {when}, and knows nothing of wages paid after it was made. Look at your bank, and go on only if these have not been paid.</source>
      <translation>I whakaorangia he tārua tiaki i te {when}, ā, kāore tērā e mōhio ki ngā utu mahi i utua i muri i tōna hanganga. Tirohia tō pēke, ā, haere tonu mēnā anake kāore anō ēnei kia utua.</translation>
    </message>
    <message>
      <source>This payday has been moved. Pay staff from {title}.</source>
      <translation>Kua nekehia tēnei rā utu. Utua ngā kaimahi mai i {title}.</translation>
    </message>
    <message>
      <source>Checking bank accounts</source>
      <translation>E tirotiro ana i ngā pūkete pēke</translation>
    </message>
    <message>
      <source>This payday has been corrected, and no wages are recorded for it. Go on only if nobody has been paid yet.</source>
      <translation>Kua whakatikaina tēnei rā utu, ā, kāore he utu mahi kua tuhia mōna. Haere tonu mēnā anake kāore anō tētahi kia utua.</translation>
    </message>
    <message>
      <source>This employer was handed over to another computer. Pay its staff from there.</source>
      <translation>I tukuna atu tēnei kaituku mahi ki tētahi atu rorohiko. Utua āna kaimahi mai i reira.</translation>
    </message>
    <message>
      <source>Add the bank and the account that wages are paid from to the employer's details.</source>
      <translation>Tāpiria te pēke me te pūkete e utu ana i ngā utu mahi ki ngā taipitopito o te kaituku mahi.</translation>
    </message>
    <message>
      <source>There is nobody for a wages file to pay.</source>
      <translation>Kāore he tangata hei utu mā te kōnae utu mahi.</translation>
    </message>
    <message>
      <source>That is only for a corrected payday with no wages recorded.</source>
      <translation>Mō te rā utu kua whakatikaina anake tērā, kāore nei he utu mahi kua tuhia.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.erasing</name>
    <message>
      <source>{n} person has not been paid since, but has no finish date, and stays until you give one.</source>
      <translation>{n} te tangata kāore i utua mai i taua wā, engari kāore ōna rā mutu, ā, ka noho tonu kia homai rā anō e koe.</translation>
    </message>
    <message>
      <source>{n} people have not been paid since, but have no finish date, and stay until you give one.</source>
      <translation>{n} ngā tāngata kāore i utua mai i taua wā, engari kāore ō rātou rā mutu, ā, ka noho tonu kia homai rā anō e koe.</translation>
    </message>
    <message>
      <source>The records are erased, but traces of them may be left in the file. Erase again.</source>
      <translation>Kua mukua ngā mauhanga, engari tērā pea he toenga kei te kōnae tonu. Mukua anō.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.password</name>
    <message>
      <source>Use at least {count} characters. A few words are best.</source>
      <translation>Kia {count} ngā pūāhua, neke atu rānei. He pai rawa ētahi kupu ruarua.</translation>
    </message>
    <message>
      <source>If you lose both the password and the recovery key, nobody can open the data or its backups: not Inland Revenue, and not the makers of this app.</source>
      <translation>Ki te ngaro i a koe te kupuhipa me te kī whakaora, e kore e taea e tētahi te huaki ngā raraunga me ngā tārua tiaki: ahakoa ko Te Tari Taake, ko ngā kaihanga rānei o tēnei taupānga.</translation>
    </message>
    <message>
      <source>This data has no password.</source>
      <translation>Kāore he kupuhipa o ēnei raraunga.</translation>
    </message>
    <message>
      <source>This data already has a password.</source>
      <translation>He kupuhipa kē tō ēnei raraunga.</translation>
    </message>
    <message>
      <source>Encrypting the data</source>
      <translation>E whakamuna ana i ngā raraunga</translation>
    </message>
    <message>
      <source>Decrypting the data</source>
      <translation>E wetemuna ana i ngā raraunga</translation>
    </message>
    <message>
      <source>The recovery key opened this data. Choose a new password first.</source>
      <translation>Nā te kī whakaora ēnei raraunga i huaki. Kōwhiria he kupuhipa hou i te tuatahi.</translation>
    </message>
    <message>
      <source>The password could not be remembered: this computer's keyring is locked or missing.</source>
      <translation>Kāore i taea te maumahara ki te kupuhipa: kua rakaina, kei te ngaro rānei te pātaka kī o tēnei rorohiko.</translation>
    </message>
    <message>
      <source>The password could not be forgotten: this computer's keyring is locked or missing.</source>
      <translation>Kāore i taea te wareware i te kupuhipa: kua rakaina, kei te ngaro rānei te pātaka kī o tēnei rorohiko.</translation>
    </message>
  </context>
  <context>
    <name>workflows.privacy.unlocking</name>
    <message>
      <source>This data has a password. Give it in PAYDAY_PASSWORD.</source>
      <translation>He kupuhipa tō ēnei raraunga. Homai ki PAYDAY_PASSWORD.</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.reports</name>
    <message>
      <source>{name}, IRD number {ird}</source>
      <translation>{name}, tau IRD {ird}</translation>
    </message>
    <message>
      <source>Made by Payday Desktop on {when}</source>
      <translation>I hangaia e Payday Desktop i {when}</translation>
    </message>
    <message>
      <source>Practice only: nothing here has been filed with Inland Revenue.</source>
      <translation>He whakaharatau noa: kāore he mea i konei kua tukuna ki Te Tari Taake.</translation>
    </message>
    <message>
      <source>This employer files at {address}, which is not IR's usual gateway.</source>
      <translation>Ka tuku tēnei kaituku mahi ki {address}, ehara nei i te kuaha māori a IR.</translation>
    </message>
    <message>
      <source>{n} payday is left out until it is filed.</source>
      <translation>{n} te rā utu ka mahue kia tukuna rā anō.</translation>
    </message>
    <message>
      <source>{n} paydays are left out until they are filed.</source>
      <translation>{n} ngā rā utu ka mahue kia tukuna rā anō.</translation>
    </message>
    <message>
      <source>Pay Inland Revenue at {account}, with the particulars {particulars} and the period's code.</source>
      <translation>Utua Te Tari Taake ki {account}, me ngā kōrero {particulars} me te waehere o te wā.</translation>
    </message>
    <message>
      <source>What is not filed yet is owed as well, by the same date.</source>
      <translation>Me utu hoki ngā mea kāore anō kia tukuna, hei taua rā kati anō.</translation>
    </message>
    <message>
      <source>Only payments recorded here are counted, and no penalties or interest. myIR shows the balance.</source>
      <translation>Ko ngā utunga anake kua tuhia ki konei ka tatauria, kaua ngā whiu me te huamoni. Kei myIR te toenga e whakaaturia ana.</translation>
    </message>
    <message>
      <source>Year-to-date earnings</source>
      <translation>Ngā moni whiwhi o te tau ā mohoa</translation>
    </message>
    <message>
      <source>Deductions for IR</source>
      <translation>Ngā tangohanga mā IR</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Marama</translation>
    </message>
    <message>
      <source>Gross and deductions by month</source>
      <translation>Te utu peke me ngā tangohanga ā-marama</translation>
    </message>
    <message>
      <source>This report is not a table, so it can only be saved as a PDF.</source>
      <translation>Ehara tēnei pūrongo i te tūtohi, nō reira ka taea anake te tiaki hei PDF.</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.return_reports</name>
    <message>
      <source>This has not been filed, so it has no receipt yet.</source>
      <translation>Kāore anō tēnei kia tukuna, nō reira kāore anō he rīhiti.</translation>
    </message>
    <message>
      <source>Status in IR's words</source>
      <translation>Te tūnga, i ngā kupu a IR</translation>
    </message>
    <message>
      <source>By</source>
      <translation>Nā</translation>
    </message>
    <message>
      <source>Through</source>
      <translation>Mā</translation>
    </message>
    <message>
      <source>Filing receipt</source>
      <translation>Rīhiti tukunga</translation>
    </message>
    <message>
      <source>Receipt, {title}, {name}</source>
      <translation>Rīhiti, {title}, {name}</translation>
    </message>
    <message>
      <source>{status}, checked {when}</source>
      <translation>{status}, i tirohia {when}</translation>
    </message>
    <message>
      <source>Recorded here</source>
      <translation>I tuhia ki konei</translation>
    </message>
    <message>
      <source>An earlier system</source>
      <translation>He pūnaha o mua</translation>
    </message>
    <message>
      <source>A file uploaded in myIR</source>
      <translation>He kōnae i tukuna ake ki myIR</translation>
    </message>
    <message>
      <source>Copied from what IR holds</source>
      <translation>I tāruatia mai i ngā mea kei a IR</translation>
    </message>
    <message>
      <source>Corrected here, not sent</source>
      <translation>I whakatikaina i konei, kāore i tukuna</translation>
    </message>
    <message>
      <source>This return was reversed, so it counts for nothing.</source>
      <translation>Kua hurihia whakamuri tēnei puka, nō reira kāore e tatauria.</translation>
    </message>
    <message>
      <source>Not filed ({status})</source>
      <translation>Kāore i tukuna ({status})</translation>
    </message>
  </context>
  <context>
    <name>workflows.reporting.today</name>
    <message>
      <source>This tax year's PAYE and ESCT have reached {amount}. Unless last year's were less than that, IR expects payment twice a month. Tick that in the employer's details to see the right dates.</source>
      <translation>Kua eke te PAYE me te ESCT o tēnei tau tāke ki te {amount}. Ki te kore i iti iho ō tērā tau, me utu ki a IR kia rua ngā wā ia marama. Tohua tērā ki ngā taipitopito o te kaituku mahi kia kitea ngā rā tika.</translation>
    </message>
    <message>
      <source>Last tax year's PAYE and ESCT came to {amount}, so IR expects payment twice a month. Tick that in the employer's details to see the right dates.</source>
      <translation>I eke te PAYE me te ESCT o tērā tau tāke ki te {amount}, nō reira e tūmanako ana a IR kia rua ngā utunga i ia marama. Tohua tērā i ngā taipitopito o te kaituku mahi kia kite i ngā rā tika.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_channel</name>
    <message>
      <source>It was changed while being sent. Send it again.</source>
      <translation>I panonitia i te wā e tukuna ana. Tukuna anō.</translation>
    </message>
    <message>
      <source>IR's answer shows that the first attempt arrived.</source>
      <translation>E whakaatu ana te whakautu a IR i tae atu te nganatanga tuatahi.</translation>
    </message>
    <message>
      <source>IR did not receive it.</source>
      <translation>Kāore i tae ki a IR.</translation>
    </message>
    <message>
      <source>IR is still setting this employee up. Send again shortly.</source>
      <translation>Kei te whakarite tonu a IR i tēnei kaimahi. Tukuna anō ākuanei.</translation>
    </message>
    <message>
      <source>Settled by a later attempt.</source>
      <translation>I whakatauria e tētahi nganatanga o muri mai.</translation>
    </message>
    <message>
      <source>IR's list of employees shows that it arrived.</source>
      <translation>E whakaatu ana te rārangi kaimahi a IR i tae atu.</translation>
    </message>
    <message>
      <source>IR may still be processing it. Send again in five minutes.</source>
      <translation>Tērā pea kei te tukatuka tonu a IR. Tukuna anō ā te rima meneti.</translation>
    </message>
    <message>
      <source>IR's list of employees does not show it, so it will go again.</source>
      <translation>Kāore e kitea i te rārangi kaimahi a IR, nō reira ka tukuna anō.</translation>
    </message>
    <message>
      <source>A bureau may not read IR's list. The next sending will find out.</source>
      <translation>Kāore te takawaenga e whakaaetia ki te pānui i te rārangi a IR. Ka mōhiotia ā te tukunga whai ake.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_comparison</name>
    <message>
      <source>IR does not show its list of employees to a payroll bureau. Look in myIR instead.</source>
      <translation>Kāore a IR e whakaatu i tana rārangi kaimahi ki te takawaenga utu kaimahi. Me titiro kē ki myIR.</translation>
    </message>
    <message>
      <source>Fetching IR's list of employees</source>
      <translation>E tiki ana i te rārangi kaimahi a IR</translation>
    </message>
    <message>
      <source>{name} has changed since the comparison. Compare again.</source>
      <translation>Kua panoni a {name} mai i te whakatairitenga. Whakatairitea anō.</translation>
    </message>
    <message>
      <source>Copying from IR</source>
      <translation>E tārua mai ana i a IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_myir</name>
    <message>
      <source>A file cannot withdraw a record. Remove it in myIR, then mark it as told to IR.</source>
      <translation>Kāore e taea e te kōnae te unu mauhanga. Tangohia i myIR, kātahi ka tohu kua whakamōhiotia a IR.</translation>
    </message>
    <message>
      <source>Their earlier job has no start date here. End it in myIR instead.</source>
      <translation>Kāore he rā tīmata o tāna mahi o mua i konei. Me whakamutu kē i myIR.</translation>
    </message>
    <message>
      <source>No employee changes are ready for myIR.</source>
      <translation>Kāore he panonitanga kaimahi kua rite mō myIR.</translation>
    </message>
    <message>
      <source>No file of employee details is waiting to be uploaded.</source>
      <translation>Kāore he kōnae taipitopito kaimahi e tatari ana kia tukuna ake.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employee_sync</name>
    <message>
      <source>Not sent. {why}</source>
      <translation>Kāore i tukuna. {why}</translation>
    </message>
    <message>
      <source>IR is not answering, so the remaining employees were not sent.</source>
      <translation>Kāore a IR i te whakautu, nō reira kāore i tukuna ngā kaimahi e toe ana.</translation>
    </message>
    <message>
      <source>IR has not confirmed this. It will be checked before anything more goes. {why}</source>
      <translation>Kāore anō a IR kia whakaū i tēnei. Ka tirohia i mua i te tuku i ētahi atu mea. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.employees</name>
    <message>
      <source>{name} has this employee number too. Give each their own.</source>
      <translation>Kei a {name} hoki tēnei tau kaimahi. Hoatu he tau motuhake ki ia tangata.</translation>
    </message>
    <message>
      <source>{name} has no finish date, so cannot be rehired.</source>
      <translation>Kāore he rā mutu o {name}, nō reira kāore e taea te tuku mahi anō ki a ia.</translation>
    </message>
    <message>
      <source>IR has not been told of the job that {name} finished on {day}. Send that first.</source>
      <translation>Kāore anō a IR kia whakamōhiotia mō te mahi a {name} i mutu i {day}. Tukuna tērā i te tuatahi.</translation>
    </message>
    <message>
      <source>IR has yet to confirm a change for {name}. Settle that first.</source>
      <translation>Kāore anō a IR kia whakaū i tētahi panonitanga mō {name}. Whakatauria tērā i te tuatahi.</translation>
    </message>
    <message>
      <source>{name} is already a starter, or IR has them.</source>
      <translation>He kaimahi hou kē a {name}, kei a IR kē rānei ia.</translation>
    </message>
    <message>
      <source>This record came from a backup or another computer, and IR may have been told more since. Check it in myIR before sending.</source>
      <translation>I ahu mai tēnei mauhanga i tētahi tārua tiaki, i tētahi atu rorohiko rānei, ā, tērā pea kua tukuna he kōrero anō ki a IR mai i taua wā. Tirohia i myIR i mua i te tuku.</translation>
    </message>
    <message>
      <source>Sending replaces IR's whole record, and IR may hold details that are not here.</source>
      <translation>Mā te tuku e whakakapi te mauhanga katoa a IR, ā, tērā pea kei a IR ētahi taipitopito kāore i konei.</translation>
    </message>
    <message>
      <source>These would be erased: {fields}.</source>
      <translation>Ka mukua ēnei: {fields}.</translation>
    </message>
    <message>
      <source>Check too that IR does not already have their KiwiSaver form.</source>
      <translation>Me whakaū hoki kāore anō tana puka KiwiSaver kia tae ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.notice_preview</name>
    <message>
      <source>An example pay on {day}</source>
      <translation>He tauira utu ā te {day}</translation>
    </message>
    <message>
      <source>Their pay on {day}</source>
      <translation>Tana utu ā te {day}</translation>
    </message>
    <message>
      <source>To be typed</source>
      <translation>Hei pato</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.notices</name>
    <message>
      <source>That date is in the future. Choose today or earlier.</source>
      <translation>Kāore anō taua rā kia tae mai. Kōwhiria tēnei rā, he rā o mua rānei.</translation>
    </message>
    <message>
      <source>This person is not on the list of employees, or is on it twice. Mend the list first.</source>
      <translation>Kāore tēnei tangata i te rārangi kaimahi, e rua rānei ōna putanga i reira. Whakatikaina te rārangi i te tuatahi.</translation>
    </message>
    <message>
      <source>Check their deductions on each payday filed since, and amend any that is wrong: {days}.</source>
      <translation>Tirohia āna tangohanga i ia rā utu kua tukuna mai i taua wā, ka whakatika i ērā e hē ana: {days}.</translation>
    </message>
    <message>
      <source>That notice is for another employer.</source>
      <translation>Mō tētahi atu kaituku mahi taua pānui.</translation>
    </message>
  </context>
  <context>
    <name>workflows.staff.spellings</name>
    <message>
      <source>myIR's file holds only Latin letters, so it needs the Latin spelling of: {names}. Give each with “payday spell NAME SPELLING”.</source>
      <translation>Ko ngā pū Rātini anake ka uru ki te kōnae a myIR, nō reira me whai tuhinga pū Rātini mō: {names}. Homai ia mea mā “payday spell NAME SPELLING”.</translation>
    </message>
    <message>
      <source>myIR can take “{name}” without another spelling.</source>
      <translation>Ka whakaae a myIR ki “{name}” me te kore e tuhia rerekētia.</translation>
    </message>
    <message>
      <source>Spell “{name}” with the letters A to Z.</source>
      <translation>Tuhia “{name}” ki ngā pū A ki te Z.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.answering</name>
    <message>
      <source>Held by {n} query. Mend it, or answer it in the review. {first}</source>
      <translation>E puritia ana e te {n} uiui. Whakatikaina, whakautua rānei i te arotakenga. {first}</translation>
    </message>
    <message>
      <source>Held by {n} queries. Mend them, or answer them in the review. The first: {first}</source>
      <translation>E puritia ana e ngā uiui {n}. Whakatikaina, whakautua rānei i te arotakenga. Te tuatahi: {first}</translation>
    </message>
    <message>
      <source>Not sent: {why}</source>
      <translation>Kāore i tukuna: {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.before_sending</name>
    <message>
      <source>IR is still processing this return. The correction is queued, and goes when IR is ready.</source>
      <translation>Kei te tukatuka tonu a IR i tēnei puka. Kei te tūtira te whakatikanga, ā, ka tukuna ina rite a IR.</translation>
    </message>
    <message>
      <source>Not sent: IR may already have this, and can take a day to say. Try again later, or look in myIR and record what it shows. {why}</source>
      <translation>Kāore i tukuna: kei a IR kē pea tēnei, ā, ka pau pea te rā kotahi kia kī mai ia. Ngana anō ā muri ake, tirohia rānei a myIR ka tuhi i tāna e whakaatu ana. {why}</translation>
    </message>
    <message>
      <source>IR already has a return for this date with the same people and amounts, or nearly. Filing this one too counts them twice. If this corrects that one, amend it instead.</source>
      <translation>He puka kē kei a IR mō tēnei rā, he ōrite, he tata ōrite rānei ngā tāngata me ngā moni. Ki te tukuna hoki tēnei, ka rua ngā tatauranga. Mēnā he whakatikanga tēnei o tērā, whakatikaina kētia tērā.</translation>
    </message>
    <message>
      <source>Another return for this date may be at IR, which has not shown it yet. Look in myIR before filing this one.</source>
      <translation>Kei a IR pea tētahi atu puka mō tēnei rā, kāore anō kia whakaaturia e ia. Tirohia a myIR i mua i te tuku i tēnei.</translation>
    </message>
    <message>
      <source>The app could not check whether IR has this pay already. Try again later, or look in myIR. {why}</source>
      <translation>Kāore i taea e te taupānga te tirotiro mēnā kei a IR kē tēnei utu. Ngana anō ā muri ake, tirohia rānei a myIR. {why}</translation>
    </message>
    <message>
      <source>Not sent: IR does not show the return that this corrects. Look for it in myIR.</source>
      <translation>Kāore i tukuna: kāore a IR e whakaatu ana i te puka e whakatikaina ana e tēnei. Kimihia i myIR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.compare_with_ir</name>
    <message>
      <source>This has not been filed, so IR has nothing to show.</source>
      <translation>Kāore anō tēnei kia tukuna, nō reira kāore he mea hei whakaatu mā IR.</translation>
    </message>
    <message>
      <source>Fetching the return from IR</source>
      <translation>E tiki ana i te puka i a IR</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.corrections</name>
    <message>
      <source>This has not been filed, so edit or delete the draft instead.</source>
      <translation>Kāore anō tēnei kia tukuna, nō reira me whakatika, me muku kē rānei te hukihuki.</translation>
    </message>
    <message>
      <source>This return was reversed. File a new one instead.</source>
      <translation>Kua hurihia whakamuri tēnei puka. Me tuku kē he puka hou.</translation>
    </message>
    <message>
      <source>That file is for another date. To move a payday, reverse it and file it again.</source>
      <translation>Mō tētahi rā kē taua kōnae. Hei neke i tētahi rā utu, hurihia whakamuri, ka tuku anō.</translation>
    </message>
    <message>
      <source>This kind of return cannot be reversed. Amend it instead.</source>
      <translation>Kāore e taea tēnei momo puka te huri whakamuri. Me whakatika kē.</translation>
    </message>
    <message>
      <source>IR holds no pay under this return, so there is nothing to reverse.</source>
      <translation>Kāore he utu i a IR i raro i tēnei puka, nō reira kāore he mea hei huri whakamuri.</translation>
    </message>
    <message>
      <source>That is the date it was filed under. Enter the right one.</source>
      <translation>Koinā te rā i tuhia ki te puka i tukuna. Tāurua te rā tika.</translation>
    </message>
    <message>
      <source>Nothing was changed, because IR would refuse the new payday. {why}</source>
      <translation>Kāore he mea i panonitia, nā te mea ka whakakāhoretia e IR te rā utu hou. {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.drafts</name>
    <message>
      <source>A filed return's date cannot be amended. Use “Wrong payday”, or reverse it.</source>
      <translation>Kāore e taea te whakatika te rā o te puka kua tukuna. Whakamahia “Rā utu hē”, hurihia whakamuri rānei.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.filing</name>
    <message>
      <source>Waiting for IR to finish processing the return</source>
      <translation>E tatari ana kia oti i a IR te tukatuka i te puka</translation>
    </message>
    <message>
      <source>Not sent: {n} error needs mending first.</source>
      <translation>Kāore i tukuna: me mātua whakatika te {n} hapa.</translation>
    </message>
    <message>
      <source>Not sent: {n} errors need mending first.</source>
      <translation>Kāore i tukuna: me mātua whakatika te {n} hapa.</translation>
    </message>
    <message>
      <source>Not sent: review this correction and give IR a reason.</source>
      <translation>Kāore i tukuna: arotakengia tēnei whakatikanga, ka hoatu he take ki a IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.myir_upload</name>
    <message>
      <source>{who} recorded that IR has it.</source>
      <translation>I tuhia e {who} kei a IR.</translation>
    </message>
    <message>
      <source>{who} recorded that IR does not have it.</source>
      <translation>I tuhia e {who} kāore i a IR.</translation>
    </message>
    <message>
      <source>Not exported: {n} error needs mending first.</source>
      <translation>Kāore i kawea ake: me mātua whakatika te {n} hapa.</translation>
    </message>
    <message>
      <source>Not exported: {n} errors need mending first.</source>
      <translation>Kāore i kawea ake: me mātua whakatika te {n} hapa.</translation>
    </message>
    <message>
      <source>IR may already have this return. Look in myIR, and export it only if it is not there.</source>
      <translation>Tērā pea kei a IR kē tēnei puka. Tirohia a myIR, ā, me kaweake anake mēnā kāore i reira.</translation>
    </message>
    <message>
      <source>IR has a return for this date that is not in your records. Look in myIR, and export this only if it is other pay.</source>
      <translation>He puka kei a IR mō tēnei rā kāore i ō mauhanga. Tirohia a myIR, ā, kaweake i tēnei mēnā anake he utu kē.</translation>
    </message>
    <message>
      <source>IR's figures are not the ones that this corrects. Look in myIR before you export it.</source>
      <translation>He rerekē ngā tau a IR i ērā e whakatikaina ana e tēnei. Tirohia a myIR i mua i te kaweake.</translation>
    </message>
    <message>
      <source>This kind of return goes to myIR as a file. Export it.</source>
      <translation>Ka haere tēnei momo puka ki myIR hei kōnae. Kaweake.</translation>
    </message>
    <message>
      <source>There is no doubt about this return, so there is nothing to record.</source>
      <translation>Kāore he rangirua mō tēnei puka, nō reira kāore he mea hei tuhi.</translation>
    </message>
    <message>
      <source>Write a note of what myIR shows. It is kept in the history.</source>
      <translation>Tuhia he kōrero mō tā myIR e whakaatu ana. Ka puritia ki te hītori.</translation>
    </message>
    <message>
      <source>IR has shown this under key {key}, so the upload was taken. Amend or reverse it instead.</source>
      <translation>Kua whakaaturia tēnei e IR i raro i te kī {key}, nō reira i whakaaetia te tukuake. Whakatikaina kētia, hurihia whakamuri rānei.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.outbox</name>
    <message>
      <source>The app stopped while this was being sent.</source>
      <translation>I tū te taupānga i te wā e tukuna ana tēnei.</translation>
    </message>
    <message>
      <source>Sending {title}</source>
      <translation>E tuku ana i {title}</translation>
    </message>
    <message>
      <source>Asking IR about {title}</source>
      <translation>E ui ana ki a IR mō {title}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.own_corrections</name>
    <message>
      <source>This is not a correction of untaxed items alone. Review it again.</source>
      <translation>Ehara tēnei i te whakatikanga o ngā tūemi tāke-kore anake. Arotakengia anō.</translation>
    </message>
    <message>
      <source>Not saved: {why}</source>
      <translation>Kāore i tiakina: {why}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.reconcile</name>
    <message>
      <source>IR holds a different version of this return, now copied here. Your version is kept as a correction: review it, or discard it.</source>
      <translation>He putanga kē o tēnei puka kei a IR, ā, kua tāruatia ki konei. Kua puritia tāu putanga hei whakatikanga: arotakengia, whakarērea rānei.</translation>
    </message>
    <message>
      <source>Checking the restored data with IR</source>
      <translation>E tirotiro ana ki a IR i ngā raraunga kua whakaorangia</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.refreshing</name>
    <message>
      <source>Fetching statuses</source>
      <translation>E tiki ana i ngā tūnga</translation>
    </message>
    <message>
      <source>Comparing your records with IR's</source>
      <translation>E whakatairite ana i ō mauhanga ki ō IR</translation>
    </message>
    <message>
      <source>{form} {day} could not be compared with IR. {why}</source>
      <translation>Kāore i taea te whakatairite a {form} {day} ki a IR. {why}</translation>
    </message>
    <message>
      <source>IR shows no return that matches this one yet. Check that it appears in myIR.</source>
      <translation>Kāore anō a IR kia whakaatu i tētahi puka e hāngai ana ki tēnei. Tirohia mēnā kei te puta i myIR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.remedies</name>
    <message>
      <source>That difference with IR is no longer there, so nothing was changed.</source>
      <translation>Kua kore taua rerekētanga ki tā IR, nō reira kāore he mea i hurihia.</translation>
    </message>
    <message>
      <source>That is not the remedy for this. {what}</source>
      <translation>Ehara tērā i te rongoā mō tēnei. {what}</translation>
    </message>
    <message>
      <source>{key} is not one of the two keys. {what}</source>
      <translation>Ehara a {key} i tētahi o ngā kī e rua. {what}</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.repeats</name>
    <message>
      <source>Once corrected, this has the same people and amounts as another return for this date, or nearly. That counts them twice. Check that this is the return to correct.</source>
      <translation>Kia whakatikaina, ka ōrite, ka tata ōrite rānei ngā tāngata me ngā moni o tēnei ki ō tētahi atu puka mō tēnei rā. Ka rua ngā tatauranga. Tirohia koinei te puka hei whakatika.</translation>
    </message>
    <message>
      <source>Another return for this date has the same people and amounts, or nearly. Filing both counts them twice. If this corrects that one, amend it instead.</source>
      <translation>He ōrite, he tata ōrite rānei ngā tāngata me ngā moni o tētahi atu puka mō tēnei rā. Ki te tukuna ngā mea e rua, ka rua ngā tatauranga. Mēnā he whakatikanga tēnei o tērā, whakatikaina kētia tērā.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.return_channel</name>
    <message>
      <source>Amendment of {title}</source>
      <translation>Whakatikanga o {title}</translation>
    </message>
    <message>
      <source>Reversal of {title}</source>
      <translation>Hurihanga o {title}</translation>
    </message>
    <message>
      <source>IR takes the same correction only once in an hour. Word “What changed” differently, or send it later.</source>
      <translation>Kotahi anake te wā i te hāora ka whakaae a IR ki taua whakatikanga anō. Whakarerekētia ngā kupu o “He aha i rerekē”, tukuna rānei ā muri ake.</translation>
    </message>
    <message>
      <source>IR already had this, and has not taken it a second time.</source>
      <translation>I a IR kē tēnei, ā, kāore i tangohia tuaruatia e ia.</translation>
    </message>
    <message>
      <source>IR does not show it yet. That can take a day, so IR may still have it.</source>
      <translation>Kāore anō a IR kia whakaatu. Ka pau pea te rā kotahi, nō reira kei a IR tonu pea.</translation>
    </message>
    <message>
      <source>IR says it received this, but does not show it yet.</source>
      <translation>E kī ana a IR i tae atu tēnei, engari kāore anō kia whakaaturia.</translation>
    </message>
    <message>
      <source>A day on, IR shows no sign of this, so it can be filed again.</source>
      <translation>Kua hipa te rā kotahi, kāore he tohu o tēnei i a IR, nō reira ka taea te tuku anō.</translation>
    </message>
    <message>
      <source>Settled with the later sending of the same request.</source>
      <translation>I whakatauria e te tukunga o muri o taua tono anō.</translation>
    </message>
    <message>
      <source>This had not arrived: IR took it when it was sent again.</source>
      <translation>Kāore tēnei i tae: i riro i a IR i te tukunga anō.</translation>
    </message>
    <message>
      <source>IR has a different version of this return.</source>
      <translation>He putanga kē o tēnei puka kei a IR.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.returns</name>
    <message>
      <source>This takes the place of {title}. First find out whether IR has that one's reversal.</source>
      <translation>Ka whakakapi tēnei i {title}. Tuatahi, rapua mēnā kei a IR te hurihanga o tērā.</translation>
    </message>
    <message>
      <source>The same pay has gone as {title}, so this one must still be reversed.</source>
      <translation>Kua haere taua utu anō hei {title}, nō reira me huri whakamuri tonu tēnei.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.returns_at_ir</name>
    <message>
      <source>IR lists a return for that date but will not show it yet.</source>
      <translation>E whakarārangi ana a IR i tētahi puka mō taua rā, engari kāore anō kia whakaaturia.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.review</name>
    <message>
      <source>Nothing has been changed in {title}, so there is nothing to send.</source>
      <translation>Kāore he mea i panonitia i {title}, nō reira kāore he mea hei tuku.</translation>
    </message>
    <message>
      <source>This was exported for myIR. Say that it was not uploaded before filing it another way.</source>
      <translation>I kawea ake tēnei mō myIR. Tohua kāore i tukuna ake, i mua i te tuku mā tētahi atu ara.</translation>
    </message>
    <message>
      <source>This is already filed. To change it, amend it.</source>
      <translation>Kua tukuna kētia tēnei. Hei panoni, me whakatika.</translation>
    </message>
    <message>
      <source>IR may already have this. Check with IR first.</source>
      <translation>Tērā pea kei a IR kē tēnei. Ui ki a IR i te tuatahi.</translation>
    </message>
    <message>
      <source>This return was reversed. Discard the correction, and file a new return instead.</source>
      <translation>I hurihia whakamuri tēnei puka. Whakarērea te whakatikanga, ka tuku kē i tētahi puka hou.</translation>
    </message>
    <message>
      <source>IR has not said yet whether it has another return for these people and this date. This one waits until that is settled.</source>
      <translation>Kāore anō a IR kia kī mēnā kei a ia tētahi atu puka mō ēnei tāngata me tēnei rā. Ka tatari tēnei kia tau rā anō tērā.</translation>
    </message>
  </context>
  <context>
    <name>workflows.submission.sending_lock</name>
    <message>
      <source>Waiting for another Payday Desktop to finish sending</source>
      <translation>E tatari ana kia oti te tuku a tētahi atu Payday Desktop</translation>
    </message>
  </context>
</TS>
