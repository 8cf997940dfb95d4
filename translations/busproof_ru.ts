<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Busproof</name>
    <message>
        <source>The project to read</source>
        <translation>Проект для чтения</translation>
    </message>
    <message>
        <source>Which of its analyses, from 1 (default: the latest)</source>
        <translation>Номер анализа в проекте, начиная с 1 (по умолчанию: последний)</translation>
    </message>
    <message>
        <source>Write the commissioning report or the operations report on a project</source>
        <translation>Записать отчёт о пусконаладке или отчёт об эксплуатации по проекту</translation>
    </message>
    <message>
        <source>Write a report: .pdf, .html, .xlsx or .csv</source>
        <translation>Записать отчёт: .pdf, .html, .xlsx или .csv</translation>
    </message>
    <message>
        <source>Only these, of: %1</source>
        <translation>Только указанные из: %1</translation>
    </message>
    <message>
        <source>all, or as in 1, 3</source>
        <translation>все или, например, 1, 3</translation>
    </message>
    <message>
        <source>Start (UTC)</source>
        <translation>Начало (UTC)</translation>
    </message>
    <message>
        <source>End (UTC)</source>
        <translation>Конец (UTC)</translation>
    </message>
    <message>
        <source>%1; the project keeps it</source>
        <translation>%1; сохраняется в проекте</translation>
    </message>
    <message>
        <source>Add the analysis to this project, making it if need be</source>
        <translation>Добавить анализ в этот проект, создав его при необходимости</translation>
    </message>
    <message>
        <source>Find the links in captures and diagnose them</source>
        <translation>Найти соединения в записях трафика и выполнить их диагностику</translation>
    </message>
    <message>
        <source>pcap or pcapng files, merged by time</source>
        <translation>Файлы pcap или pcapng; объединяются по времени</translation>
    </message>
    <message>
        <source>An IEC 104 agreement form to hold the links to</source>
        <translation>Формуляр согласования МЭК 104 для проверки соединений</translation>
    </message>
    <message>
        <source>A Modbus device map that names and scales registers</source>
        <translation>Карта регистров Modbus с именами и масштабами регистров</translation>
    </message>
    <message>
        <source>Where a PROFIsafe PDU lies if no start-up was captured: offset=N,length=N,crc1=N[,from=host|device][,watchdog=MS][,crc=24|32|v26][,mac=SENDER]</source>
        <translation>Положение PDU PROFIsafe, если запуск не попал в запись: offset=N,length=N,crc1=N[,from=host|device][,watchdog=MS][,crc=24|32|v26][,mac=SENDER]</translation>
    </message>
    <message>
        <source>An FSoE connection by its logical addresses and PDU lengths: master=N,out=N,slave=N,in=N</source>
        <translation>Соединение FSoE, заданное логическими адресами и длинами PDU: master=N,out=N,slave=N,in=N</translation>
    </message>
    <message>
        <source>Agreed link parameters, as in k=12,w=8,t1=15,t2=10,t3=20</source>
        <translation>Согласованные параметры соединения, например k=12,w=8,t1=15,t2=10,t3=20</translation>
    </message>
    <message>
        <source>Print an analysis that a project holds</source>
        <translation>Вывести анализ, хранящийся в проекте</translation>
    </message>
    <message>
        <source>Export the history of an analysis&apos;s named values</source>
        <translation>Экспортировать историю именованных значений из анализа</translation>
    </message>
    <message>
        <source>Only this value</source>
        <translation>Только это значение</translation>
    </message>
    <message>
        <source>The CSV or XLSX file to write</source>
        <translation>Выходной файл CSV или XLSX</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>требуется %1</translation>
    </message>
    <message>
        <source>not expected: %1</source>
        <translation>не ожидалось: %1</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>для %1 нужно значение</translation>
    </message>
    <message>
        <source>%1 may be given only once</source>
        <translation>%1 можно указать только один раз</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Вызов</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>ПАРАМЕТРЫ</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>КОМАНДА</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>ОБЯЗАТЕЛЬНО</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Команды</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Показать эту справку</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Показать версию</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of %2</source>
        <translation>«%1» не входит в список: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no whole number</source>
        <translation>«%1» не является целым числом</translation>
    </message>
    <message>
        <source>%1; see busproof --help</source>
        <translation>%1; см. busproof --help</translation>
    </message>
    <message>
        <source>no command given; see %1 --help</source>
        <translation>команда не указана; см. %1 --help</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>Вывести один документ JSON</translation>
    </message>
    <message>
        <source>exists already, and may be a real capture; choose another name</source>
        <translation>уже существует и может быть настоящей записью трафика; выберите другое имя</translation>
    </message>
    <message>
        <source>The plant starts, and runs for 30 s.</source>
        <translation>Объект запускается и работает 30 с.</translation>
    </message>
    <message>
        <source>The project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Отчёт</translation>
    </message>
    <message>
        <source>Run the demo plant through its faults, in simulated time</source>
        <translation>Провести демонстрационный объект через неисправности в модельном времени</translation>
    </message>
    <message>
        <source>Instead, write the demo capture of a waterworks, and analyse it</source>
        <translation>Вместо этого сохранить демонстрационную запись трафика водозабора и проанализировать её</translation>
    </message>
    <message>
        <source>Passed: the form has no contradictions</source>
        <translation>Пройдено: в формуляре нет противоречий</translation>
    </message>
    <message>
        <source>The form has problems: %1</source>
        <translation>Проблем в формуляре: %1</translation>
    </message>
    <message>
        <source>Types: %1, common addresses: %2, signals: %3.</source>
        <translation>Типов: %1, общих адресов ASDU: %2, сигналов: %3.</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;</source>
        <translation>параметра «%1» не существует</translation>
    </message>
    <message>
        <source>it must be 1..65534</source>
        <translation>допустимы значения 1..65534</translation>
    </message>
    <message>
        <source>give a column from 1, &quot;=&quot; and one of %1</source>
        <translation>укажите номер столбца начиная с 1, «=» и одно из: %1</translation>
    </message>
    <message>
        <source>The forms are the same.</source>
        <translation>Формуляры совпадают.</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Различие</translation>
    </message>
    <message>
        <source>Failed: a master and an outstation with these forms cannot work together</source>
        <translation>Не пройдено: контролирующая и контролируемая станции с этими формулярами несовместимы</translation>
    </message>
    <message>
        <source>Passed: a master and an outstation with these forms can work together</source>
        <translation>Пройдено: контролирующая и контролируемая станции с этими формулярами совместимы</translation>
    </message>
    <message>
        <source>Write, check, compare and learn IEC 104 agreement forms</source>
        <translation>Создание, проверка и сравнение формуляров согласования МЭК 104, их составление по трафику</translation>
    </message>
    <message>
        <source>Write a form from a preset</source>
        <translation>Создать формуляр по шаблону</translation>
    </message>
    <message>
        <source>exists already, or holds a form; choose another name</source>
        <translation>уже существует или содержит формуляр; выберите другое имя</translation>
    </message>
    <message>
        <source>standard (the default), utility or example</source>
        <translation>standard (по умолчанию), utility или example</translation>
    </message>
    <message>
        <source>A setting, as in t1=20</source>
        <translation>Параметр, например t1=20</translation>
    </message>
    <message>
        <source>Find the contradictions in a form</source>
        <translation>Найти противоречия в формуляре</translation>
    </message>
    <message>
        <source>The form</source>
        <translation>Формуляр</translation>
    </message>
    <message>
        <source>Compare two forms, and say whether they can work together</source>
        <translation>Сравнить два формуляра и определить, совместимы ли они</translation>
    </message>
    <message>
        <source>The master&apos;s form, or the older one</source>
        <translation>Формуляр контролирующей станции или более старый</translation>
    </message>
    <message>
        <source>The outstation&apos;s form, or the newer one</source>
        <translation>Формуляр контролируемой станции или более новый</translation>
    </message>
    <message>
        <source>Draft a form and its signal list from captures</source>
        <translation>Составить черновик формуляра и перечня сигналов по записям трафика</translation>
    </message>
    <message>
        <source>Only the links of this outstation</source>
        <translation>Только соединения этой контролируемой станции</translation>
    </message>
    <message>
        <source>Replace a form&apos;s signal list with a CSV or XLSX table</source>
        <translation>Заменить перечень сигналов формуляра таблицей CSV или XLSX</translation>
    </message>
    <message>
        <source>give --form to change a form, or --output to write a new one</source>
        <translation>укажите --form, чтобы изменить формуляр, или --output, чтобы создать новый</translation>
    </message>
    <message>
        <source>The signal list</source>
        <translation>Перечень сигналов</translation>
    </message>
    <message>
        <source>The form to change (default: the standard preset)</source>
        <translation>Изменяемый формуляр (по умолчанию: шаблон standard)</translation>
    </message>
    <message>
        <source>Write the result here instead</source>
        <translation>Сохранить результат сюда, а не в исходный формуляр</translation>
    </message>
    <message>
        <source>For a list that names none (default: the form&apos;s first)</source>
        <translation>Для перечня, в котором он не указан (по умолчанию: первый в формуляре)</translation>
    </message>
    <message>
        <source>What a column holds, as in 3=address</source>
        <translation>Содержимое столбца, например 3=address</translation>
    </message>
    <message>
        <source>Write the signal list as CSV or XLSX, or the whole form as PDF or HTML</source>
        <translation>Сохранить перечень сигналов в CSV или XLSX либо весь формуляр в PDF или HTML</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Выходной файл</translation>
    </message>
    <message>
        <source>This file has no FSoE modules.</source>
        <translation>В этом файле нет модулей FSoE.</translation>
    </message>
    <message>
        <source>the function</source>
        <translation>без имени</translation>
    </message>
    <message>
        <source>There are no safety functions.</source>
        <translation>Функций безопасности нет.</translation>
    </message>
    <message>
        <source>give the chain with --part, or a --project that has safety functions</source>
        <translation>задайте цепочку через --part или укажите --project с функциями безопасности</translation>
    </message>
    <message>
        <source>it has no safety function &quot;%1&quot;</source>
        <translation>в нём нет функции безопасности «%1»</translation>
    </message>
    <message>
        <source>Read ESI files, and keep FSoE slaves&apos; parameters</source>
        <translation>Чтение файлов ESI и хранение параметров ведомых устройств FSoE</translation>
    </message>
    <message>
        <source>List the FSoE modules of an ESI file</source>
        <translation>Перечислить модули FSoE в файле ESI</translation>
    </message>
    <message>
        <source>Add a slave to a project</source>
        <translation>Добавить ведомое устройство в проект</translation>
    </message>
    <message>
        <source>Change a slave&apos;s parameters</source>
        <translation>Изменить параметры ведомого устройства</translation>
    </message>
    <message>
        <source>Remove a slave</source>
        <translation>Удалить ведомое устройство</translation>
    </message>
    <message>
        <source>List a project&apos;s slaves</source>
        <translation>Перечислить ведомые устройства проекта</translation>
    </message>
    <message>
        <source>The module&apos;s id or name</source>
        <translation>Идентификатор или имя модуля</translation>
    </message>
    <message>
        <source>The ESI file</source>
        <translation>Файл ESI</translation>
    </message>
    <message>
        <source>connection_id, address, watchdog, or a parameter of the module</source>
        <translation>connection_id, address, watchdog или параметр модуля</translation>
    </message>
    <message>
        <source>The slave&apos;s name in the project</source>
        <translation>Имя ведомого устройства в проекте</translation>
    </message>
    <message>
        <source>Compute a safety function&apos;s watchdog times and response time</source>
        <translation>Рассчитать время сторожевых таймеров и время реакции функции безопасности</translation>
    </message>
    <message>
        <source>Whose method to use</source>
        <translation>Протокол, по методике которого вести расчёт</translation>
    </message>
    <message>
        <source>The next part: sensor, input, bus, logic, output or actuator, its delay in ms, and KEY=VALUE</source>
        <translation>Следующее звено: sensor, input, bus, logic, output или actuator, его задержка в мс и KEY=VALUE</translation>
    </message>
    <message>
        <source>The required response time</source>
        <translation>Требуемое время реакции</translation>
    </message>
    <message>
        <source>FSoE: the margin of each watchdog time</source>
        <translation>FSoE: запас времени каждого сторожевого таймера</translation>
    </message>
    <message>
        <source>The project that has the watchdog times and keeps the function</source>
        <translation>Проект, в котором заданы времена сторожевых таймеров и хранится функция</translation>
    </message>
    <message>
        <source>Keep the function under this name</source>
        <translation>Сохранить функцию под этим именем</translation>
    </message>
    <message>
        <source>Remove the function of this name</source>
        <translation>Удалить функцию с этим именем</translation>
    </message>
    <message>
        <source>Default record (%1): %2</source>
        <translation>Запись параметров по умолчанию (%1): %2</translation>
    </message>
    <message>
        <source>this folder holds no device file</source>
        <translation>в этой папке нет файлов описания устройств</translation>
    </message>
    <message>
        <source>%1, module %2</source>
        <translation>%1, модуль %2</translation>
    </message>
    <message>
        <source>a PROFIBUS slot must be 0..255</source>
        <translation>слот PROFIBUS должен быть в диапазоне 0..255</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Запись параметров</translation>
    </message>
    <message>
        <source>The given record is the same.</source>
        <translation>Указанная запись параметров совпадает с этой.</translation>
    </message>
    <message>
        <source>%1, and CRC1 is right.</source>
        <translation>%1, CRC1 верен.</translation>
    </message>
    <message>
        <source>the copy would overwrite its original; choose another name</source>
        <translation>копия перезаписала бы оригинал; выберите другое имя</translation>
    </message>
    <message>
        <source>A GSD or GSDML file, or an archive that holds it</source>
        <translation>Файл GSD или GSDML либо архив с ним</translation>
    </message>
    <message>
        <source>A safety module&apos;s ID, as gsd check prints it</source>
        <translation>Идентификатор модуля безопасности, как его выводит gsd check</translation>
    </message>
    <message>
        <source>Check PROFIsafe device files and make F-parameter records</source>
        <translation>Проверка файлов описания устройств PROFIsafe и создание записей F-параметров</translation>
    </message>
    <message>
        <source>Verify the CRCs and rules of each safety module</source>
        <translation>Проверить CRC и соблюдение правил для каждого модуля безопасности</translation>
    </message>
    <message>
        <source>GSD or GSDML files, archives or folders</source>
        <translation>Файлы GSD или GSDML, архивы или папки</translation>
    </message>
    <message>
        <source>The language of the file&apos;s texts, as in de (default: the system&apos;s)</source>
        <translation>Язык текстов файла, например de (по умолчанию: язык системы)</translation>
    </message>
    <message>
        <source>Also list all modules, the F-parameters and the I/O layouts</source>
        <translation>Вывести также все модули, F-параметры и структуры ввода-вывода</translation>
    </message>
    <message>
        <source>Make a module&apos;s F-parameter record with its CRC1</source>
        <translation>Создать запись F-параметров модуля с её CRC1</translation>
    </message>
    <message>
        <source>An F-parameter, as in F_Dest_Add=12</source>
        <translation>F-параметр, например F_Dest_Add=12</translation>
    </message>
    <message>
        <source>The slot in the PROFIBUS block</source>
        <translation>Слот в блоке PROFIBUS</translation>
    </message>
    <message>
        <source>A record or block to compare with this one</source>
        <translation>Запись параметров или блок для сравнения с этой записью</translation>
    </message>
    <message>
        <source>Decode a record or PROFIBUS block and verify its CRC1</source>
        <translation>Декодировать запись параметров или блок PROFIBUS и проверить CRC1</translation>
    </message>
    <message>
        <source>Its octets</source>
        <translation>Октеты записи или блока</translation>
    </message>
    <message>
        <source>For device makers: change defaults and ranges, with new CRCs</source>
        <translation>Для изготовителей устройств: изменить значения по умолчанию и диапазоны с пересчётом CRC</translation>
    </message>
    <message>
        <source>A new default, as in F_WD_Time=200</source>
        <translation>Новое значение по умолчанию, например F_WD_Time=200</translation>
    </message>
    <message>
        <source>New allowed values, as in F_WD_Time=20..5000 or F_SIL=SIL2,SIL3</source>
        <translation>Новые допустимые значения, например F_WD_Time=20..5000 или F_SIL=SIL2,SIL3</translation>
    </message>
    <message>
        <source>Save a copy in which nothing else has changed</source>
        <translation>Сохранить копию, в которой больше ничего не изменено</translation>
    </message>
    <message>
        <source>it takes 1..65535, and only without a form, which has its own</source>
        <translation>допустимо 1..65535 и только без формуляра: в нём задан свой адрес</translation>
    </message>
    <message>
        <source>the form would be overwritten; choose another name</source>
        <translation>формуляр был бы перезаписан; выберите другое имя</translation>
    </message>
    <message>
        <source>Stand in for either end of an IEC 104 link, or test an outstation</source>
        <translation>Работа за любую из сторон соединения МЭК 104 или испытания контролируемой станции</translation>
    </message>
    <message>
        <source>Connect to outstations, interrogate them, and give orders</source>
        <translation>Подключиться к контролируемым станциям, опрашивать их и подавать команды</translation>
    </message>
    <message>
        <source>Each outstation, with its standby address after a comma</source>
        <translation>Контролируемые станции; резервный адрес каждой указывается через запятую</translation>
    </message>
    <message>
        <source>The agreement form to work to</source>
        <translation>Формуляр согласования, по которому вести обмен</translation>
    </message>
    <message>
        <source>The station to interrogate, without a form (default: 1)</source>
        <translation>Опрашиваемая станция, если нет формуляра (по умолчанию: 1)</translation>
    </message>
    <message>
        <source>Accept common deviations, and report them</source>
        <translation>Допускать распространённые отклонения и сообщать о них</translation>
    </message>
    <message>
        <source>Repeat the interrogation</source>
        <translation>Повторять опрос</translation>
    </message>
    <message>
        <source>Serve a form&apos;s signal list</source>
        <translation>Передавать сигналы по перечню из формуляра</translation>
    </message>
    <message>
        <source>Where to listen; a port alone stays on loopback</source>
        <translation>Адрес для приёма подключений; если указан только порт, то лишь на loopback</translation>
    </message>
    <message>
        <source>Admit only these masters; &quot;form&quot; for those of the form</source>
        <translation>Допускать только эти контролирующие станции; «form» — указанные в формуляре</translation>
    </message>
    <message>
        <source>The addresses of a redundancy group</source>
        <translation>Адреса группы резервирования</translation>
    </message>
    <message>
        <source>Where events wait, or &quot;memory&quot; (default: in the user&apos;s data folder)</source>
        <translation>Где хранить очередь событий, или «memory» (по умолчанию: в папке данных пользователя)</translation>
    </message>
    <message>
        <source>Raise interrogations above changes</source>
        <translation>Дать опросам приоритет над изменениями</translation>
    </message>
    <message>
        <source>A Modbus device that feeds signals, as its map or the order bind says</source>
        <translation>Устройство Modbus — источник сигналов согласно его карте регистров или команде оператора bind</translation>
    </message>
    <message>
        <source>Run the acceptance test against an outstation</source>
        <translation>Провести приёмочные испытания контролируемой станции</translation>
    </message>
    <message>
        <source>The outstation to test</source>
        <translation>Испытуемая контролируемая станция</translation>
    </message>
    <message>
        <source>A command that may be given; without any, nothing is operated</source>
        <translation>Команда, которую разрешено подать; если не указана ни одна, управление не выполняется</translation>
    </message>
    <message>
        <source>Run only this case</source>
        <translation>Выполнить только это испытание</translation>
    </message>
    <message>
        <source>Write the report to sign, as PDF or HTML</source>
        <translation>Сохранить отчёт для подписания в PDF или HTML</translation>
    </message>
    <message>
        <source>Keep the result in this project, for its report</source>
        <translation>Сохранить результат в этом проекте для его отчёта</translation>
    </message>
    <message>
        <source>Write the frame log as pcapng</source>
        <translation>Сохранить журнал кадров в pcapng</translation>
    </message>
    <message>
        <source>this would %1; to confirm, add --confirm &quot;%2&quot;</source>
        <translation>запрошено действие: %1; для подтверждения добавьте --confirm &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Listening on %1 with record 50 in slot 1, subslot 1</source>
        <translation>Ожидание подключений на %1, запись параметров 50 в слоте 1, подслоте 1</translation>
    </message>
    <message>
        <source>Keep, compare, back up and restore iParameters</source>
        <translation>Хранение, сравнение, резервное копирование и восстановление i-параметров</translation>
    </message>
    <message>
        <source>List the versions in a project</source>
        <translation>Перечислить версии в проекте</translation>
    </message>
    <message>
        <source>The order number of the device that is to be written</source>
        <translation>Заказной номер устройства, в которое выполняется запись</translation>
    </message>
    <message>
        <source>The project that holds the archive</source>
        <translation>Проект, содержащий архив</translation>
    </message>
    <message>
        <source>Simulate a device to back up and restore</source>
        <translation>Имитировать устройство для резервного копирования и восстановления</translation>
    </message>
    <message>
        <source>Its iParameters</source>
        <translation>Его i-параметры</translation>
    </message>
    <message>
        <source>Its order number</source>
        <translation>Его заказной номер</translation>
    </message>
    <message>
        <source>Stop after this many seconds (default: on Ctrl+C)</source>
        <translation>Остановиться через столько секунд (по умолчанию: по Ctrl+C)</translation>
    </message>
    <message>
        <source>Play a plant in simulated time, and write its capture</source>
        <translation>Имитировать работу установки в модельном времени и сохранить запись её трафика</translation>
    </message>
    <message>
        <source>%1, the first %2 of %3</source>
        <translation>%1, первые %2 из %3</translation>
    </message>
    <message>
        <source>the frames would overwrite another file of this run; choose another name</source>
        <translation>кадры перезаписали бы другой файл этого запуска; выберите другое имя</translation>
    </message>
    <message>
        <source>a common address is at most 65535</source>
        <translation>общий адрес ASDU не может превышать 65535</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no positive number of seconds</source>
        <translation>«%1» не является положительным числом секунд</translation>
    </message>
    <message>
        <source>An order to carry out, after those before it; - reads them from standard input, where help lists them</source>
        <translation>Команда оператора, выполняемая после предыдущих; - читает команды со стандартного ввода, где help выводит их список</translation>
    </message>
    <message>
        <source>Log only the frames of this common address or unit</source>
        <translation>Заносить в журнал только кадры с этим общим адресом ASDU или адресом устройства</translation>
    </message>
    <message>
        <source>Print this table instead of the first, such as raw or links</source>
        <translation>Вывести эту таблицу вместо первой, например raw или links</translation>
    </message>
    <message>
        <source>Busproof checks industrial communication against its rules.</source>
        <translation>Busproof проверяет обмен в промышленных сетях на соответствие правилам.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 done with findings of severity error, 2 could not be done.</source>
        <translation>Код завершения: 0 — выполнено, 1 — выполнено, есть замечания уровня «ошибка», 2 — выполнить не удалось.</translation>
    </message>
    <message>
        <source>The language of all texts (default: the system&apos;s)</source>
        <translation>Язык всех текстов (по умолчанию язык системы)</translation>
    </message>
    <message>
        <source>List every finding that Busproof can raise</source>
        <translation>Перечислить все замечания, которые может выдать Busproof</translation>
    </message>
    <message>
        <source>standard output cannot be written: %1</source>
        <translation>не удаётся записать в стандартный вывод: %1</translation>
    </message>
    <message>
        <source>internal error: %1</source>
        <translation>внутренняя ошибка: %1</translation>
    </message>
    <message>
        <source>this writes to the device&apos;s clock; to confirm, add --confirm</source>
        <translation>это изменит время на часах устройства; для подтверждения добавьте --confirm</translation>
    </message>
    <message>
        <source>set one unit&apos;s clock at a time</source>
        <translation>за один раз можно установить часы только одного устройства</translation>
    </message>
    <message>
        <source>aet (the default), simulator, or a JSON, CSV or XLSX file</source>
        <translation>aet (по умолчанию), simulator либо файл JSON, CSV или XLSX</translation>
    </message>
    <message>
        <source>Unit ids, as in 1 or 1,2,5..9</source>
        <translation>Адреса устройств, например 1 или 1,2,5..9</translation>
    </message>
    <message>
        <source>From one round of reads to the next (default: 1)</source>
        <translation>Интервал между циклами чтения (по умолчанию: 1)</translation>
    </message>
    <message>
        <source>How long to wait for an answer</source>
        <translation>Время ожидания ответа</translation>
    </message>
    <message>
        <source>How often to repeat an unanswered read (default: 2)</source>
        <translation>Число повторов чтения при отсутствии ответа (по умолчанию: 2)</translation>
    </message>
    <message>
        <source>HOST:PORT, or a serial port as in /dev/ttyUSB0:19200:8E1</source>
        <translation>ХОСТ:ПОРТ или последовательный порт, например /dev/ttyUSB0:19200:8E1</translation>
    </message>
    <message>
        <source>Poll Modbus meters, set their clocks, find units, simulate a transducer</source>
        <translation>Опрос измерительных преобразователей Modbus, установка их часов, поиск устройств, имитация преобразователя</translation>
    </message>
    <message>
        <source>Read named, scaled values</source>
        <translation>Прочитать именованные значения с учётом масштаба</translation>
    </message>
    <message>
        <source>Rounds to read (default: 1); 0 goes on until Ctrl+C</source>
        <translation>Число циклов чтения (по умолчанию: 1); 0 — до нажатия Ctrl+C</translation>
    </message>
    <message>
        <source>Set a transducer&apos;s clock, and read it back</source>
        <translation>Установить часы преобразователя и считать их для проверки</translation>
    </message>
    <message>
        <source>As in 2026-01-02T03:04:05 (default: the present in UTC)</source>
        <translation>Например, 2026-01-02T03:04:05 (по умолчанию: текущее время UTC)</translation>
    </message>
    <message>
        <source>Yes, write to this device</source>
        <translation>Да, выполнить запись в это устройство</translation>
    </message>
    <message>
        <source>Find the unit ids that answer at one address</source>
        <translation>Найти адреса устройств, отвечающих по одному сетевому адресу или порту</translation>
    </message>
    <message>
        <source>Simulate an AET transducer</source>
        <translation>Имитировать преобразователь AET</translation>
    </message>
    <message>
        <source>Print, change, import or export a device map</source>
        <translation>Вывести, изменить, импортировать или экспортировать карту регистров</translation>
    </message>
    <message>
        <source>As in current_ratio=200/5 or U?.scale=57.7/5000</source>
        <translation>Например, current_ratio=200/5 или U?.scale=57.7/5000</translation>
    </message>
    <message>
        <source>Save it as JSON, CSV or XLSX</source>
        <translation>Сохранить её в JSON, CSV или XLSX</translation>
    </message>
    <message>
        <source>The station&apos;s name</source>
        <translation>Имя станции</translation>
    </message>
    <message>
        <source>The slot</source>
        <translation>Слот</translation>
    </message>
    <message>
        <source>The subslot (default: the module&apos;s usual one)</source>
        <translation>Подслот (по умолчанию: обычный для модуля)</translation>
    </message>
    <message>
        <source>Edit and check a project&apos;s PROFIsafe address plan</source>
        <translation>Правка и проверка плана адресов PROFIsafe в проекте</translation>
    </message>
    <message>
        <source>List the modules, the findings and the signature</source>
        <translation>Вывести модули, замечания и сигнатуру</translation>
    </message>
    <message>
        <source>Add a safety module, and its device file to the library</source>
        <translation>Добавить модуль безопасности, а его файл описания устройства — в библиотеку</translation>
    </message>
    <message>
        <source>Change a module&apos;s F-parameters</source>
        <translation>Изменить F-параметры модуля</translation>
    </message>
    <message>
        <source>Remove a module</source>
        <translation>Удалить модуль</translation>
    </message>
    <message>
        <source>Give the modules a range of F_Dest_Add, in order</source>
        <translation>Назначить модулям F_Dest_Add по порядку из диапазона</translation>
    </message>
    <message>
        <source>The first F_Dest_Add</source>
        <translation>Первый F_Dest_Add</translation>
    </message>
    <message>
        <source>Also set F_Source_Add</source>
        <translation>Задать также F_Source_Add</translation>
    </message>
    <message>
        <source>Only the modules of this station</source>
        <translation>Только модули этой станции</translation>
    </message>
    <message>
        <source>Add and change modules from a CSV or XLSX table</source>
        <translation>Добавить и изменить модули по таблице CSV или XLSX</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>A device file to add to the library first</source>
        <translation>Файл описания устройства, который нужно сначала добавить в библиотеку</translation>
    </message>
    <message>
        <source>Write the plan as CSV or XLSX</source>
        <translation>Сохранить план в CSV или XLSX</translation>
    </message>
    <message>
        <source>Record the plan&apos;s signature, so that any later change shows</source>
        <translation>Зафиксировать сигнатуру плана, чтобы любое последующее изменение было заметно</translation>
    </message>
    <message>
        <source>Print the audit trail, newest first</source>
        <translation>Вывести журнал изменений, начиная с новых</translation>
    </message>
    <message>
        <source>give either capture files or --project</source>
        <translation>укажите либо файлы записей трафика, либо --project</translation>
    </message>
    <message>
        <source>List packets and their decoded fields</source>
        <translation>Вывести пакеты и их декодированные поля</translation>
    </message>
    <message>
        <source>List the packets that this project keeps as proof</source>
        <translation>Вывести пакеты, хранящиеся в этом проекте как доказательства</translation>
    </message>
    <message>
        <source>Words and numbers to match, as in &quot;type=36 address=100..199&quot;</source>
        <translation>Слова и числа для отбора, например &quot;type=36 address=100..199&quot;</translation>
    </message>
    <message>
        <source>Write the list as CSV or XLSX</source>
        <translation>Сохранить список в CSV или XLSX</translation>
    </message>
    <message>
        <source>Print every field</source>
        <translation>Вывести все поля</translation>
    </message>
    <message>
        <source>give --project and an --interface; --list names the interfaces</source>
        <translation>укажите --project и --interface; список интерфейсов выводит --list</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Прослушивается %1</translation>
    </message>
    <message>
        <source>no alarm &quot;%1&quot; is waiting to be acknowledged</source>
        <translation>нет тревоги «%1», ожидающей квитирования</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Тревог нет</translation>
    </message>
    <message>
        <source>Where to listen</source>
        <translation>Что прослушивать</translation>
    </message>
    <message>
        <source>As for analyze</source>
        <translation>Как для analyze</translation>
    </message>
    <message>
        <source>Only name the interfaces</source>
        <translation>Только перечислить интерфейсы</translation>
    </message>
    <message>
        <source>Only pause the statistics of the project&apos;s monitor</source>
        <translation>Только приостановить сбор статистики монитором проекта</translation>
    </message>
    <message>
        <source>Only resume them</source>
        <translation>Только возобновить его</translation>
    </message>
    <message>
        <source>List and acknowledge a monitor&apos;s alarms</source>
        <translation>Вывести и квитировать тревоги монитора</translation>
    </message>
    <message>
        <source>Acknowledge first</source>
        <translation>Сначала квитировать</translation>
    </message>
    <message>
        <source>Also those that are cleared and acknowledged</source>
        <translation>Включая снятые и квитированные</translation>
    </message>
    <message>
        <source>Print each channel&apos;s availability and outages</source>
        <translation>Вывести готовность и перерывы связи каждого канала</translation>
    </message>
    <message>
        <source>The start of the period, in UTC</source>
        <translation>Начало периода, UTC</translation>
    </message>
    <message>
        <source>Its end</source>
        <translation>Конец периода</translation>
    </message>
    <message>
        <source>The duplicated bus</source>
        <translation>Дублированная шина</translation>
    </message>
    <message>
        <source>Open the demo plant</source>
        <translation>Открыть демонстрационный объект</translation>
    </message>
    <message>
        <source>Show diagnostics only: neither edit nor transmit.</source>
        <translation>Только диагностика: без правки и передачи.</translation>
    </message>
    <message>
        <source>Captures, device files, or one project.</source>
        <translation>Записи трафика, файлы описания устройств или один проект.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>точки</translation>
    </message>
    <message>
        <source>channels</source>
        <translation>каналы</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Исправен</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Не проверено</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Требует внимания</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Неисправен</translation>
    </message>
    <message>
        <source>%1, count: %2</source>
        <translation>%1, случаев: %2</translation>
    </message>
    <message>
        <source>Not checked: no link of a known protocol was found</source>
        <translation>Не проверено: не найдено ни одного соединения по известному протоколу</translation>
    </message>
    <message>
        <source>Not checked: the capture holds no answer to judge a link by</source>
        <translation>Не проверено: в записи нет ответов, по которым можно оценить соединение</translation>
    </message>
    <message>
        <source>Failed: the traffic breaks rules of its protocol</source>
        <translation>Не пройдено: трафик нарушает правила протокола</translation>
    </message>
    <message>
        <source>Failed: the traffic breaks its agreement or rules of its protocol</source>
        <translation>Не пройдено: трафик нарушает согласованные условия или правила протокола</translation>
    </message>
    <message>
        <source>Passed with warnings: no error, but something needs attention</source>
        <translation>Пройдено с предупреждениями: ошибок нет, но есть на что обратить внимание</translation>
    </message>
    <message>
        <source>Passed: no fault was found</source>
        <translation>Пройдено: неисправностей не найдено</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Channels: 0.</source>
        <translation>Каналов: 0.</translation>
    </message>
    <message>
        <source>Channels: %1 (%2).</source>
        <translation>Каналов: %1 (%2).</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3.</source>
        <translation>Ошибок: %1, предупреждений: %2, примечаний: %3.</translation>
    </message>
    <message>
        <source>All is well</source>
        <translation>Всё в порядке</translation>
    </message>
    <message>
        <source>Listening; no link has shown itself yet</source>
        <translation>Идёт прослушивание; соединений пока не обнаружено</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>Тревога: %1</translation>
    </message>
    <message>
        <source>Channels: %1. Active alarms: %2. Not acknowledged: %3.</source>
        <translation>Каналов: %1. Активных тревог: %2. Не квитировано: %3.</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>No answer or acknowledgement to judge it by</source>
        <translation>Нет ответов или подтверждений для оценки</translation>
    </message>
    <message>
        <source>Checks passed: %1, not checked: %2</source>
        <translation>Проверок пройдено: %1, не проверено: %2</translation>
    </message>
    <message>
        <source>different findings</source>
        <translation>различные замечания</translation>
    </message>
    <message>
        <source>there is no IEC 104 data to learn a form from</source>
        <translation>нет данных МЭК 104, по которым можно составить формуляр</translation>
    </message>
    <message>
        <source>Frames: %1</source>
        <translation>Кадров: %1</translation>
    </message>
    <message>
        <source>mean cycle: %1</source>
        <translation>средний цикл: %1</translation>
    </message>
    <message>
        <source>mean response: %1</source>
        <translation>среднее время ответа: %1</translation>
    </message>
    <message>
        <source>outages: %1 (%2)</source>
        <translation>перерывов связи: %1 (%2)</translation>
    </message>
    <message>
        <source>last state: %1</source>
        <translation>последнее состояние: %1</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Подключения</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Перерывы связи</translation>
    </message>
    <message>
        <source>Time down</source>
        <translation>Время без связи</translation>
    </message>
    <message>
        <source>Shortest response</source>
        <translation>Мин. время ответа</translation>
    </message>
    <message>
        <source>Mean response</source>
        <translation>Среднее время ответа</translation>
    </message>
    <message>
        <source>Longest response</source>
        <translation>Макс. время ответа</translation>
    </message>
    <message>
        <source>Mean cycle</source>
        <translation>Средний цикл</translation>
    </message>
    <message>
        <source>TCP segments seen twice</source>
        <translation>Повторные сегменты TCP</translation>
    </message>
    <message>
        <source>Octets missing from the capture</source>
        <translation>Октеты, не попавшие в запись</translation>
    </message>
    <message>
        <source>Own traffic</source>
        <translation>Собственный трафик</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>%1: no packets</source>
        <translation>%1: пакетов нет</translation>
    </message>
    <message>
        <source>%1: %2 from %3 UTC, packets: %4</source>
        <translation>%1: %2 начиная с %3 UTC, пакетов: %4</translation>
    </message>
    <message>
        <source>Channel %1 (%2).</source>
        <translation>Канал %1 (%2).</translation>
    </message>
    <message>
        <source>Packet %1 at %2 UTC.</source>
        <translation>Пакет %1, время %2 UTC.</translation>
    </message>
    <message>
        <source>At %1 UTC.</source>
        <translation>Время: %1 UTC.</translation>
    </message>
    <message>
        <source>Times seen: %1.</source>
        <translation>Случаев: %1.</translation>
    </message>
    <message>
        <source>Times seen: %1, last in packet %2.</source>
        <translation>Случаев: %1, последний — в пакете %2.</translation>
    </message>
    <message>
        <source>The capture as a whole.</source>
        <translation>Запись в целом.</translation>
    </message>
    <message>
        <source>The capture has a hole</source>
        <translation>В записи есть пропуск</translation>
    </message>
    <message>
        <source>At least {octets} octets that {sender} sent are missing from the capture.</source>
        <translation>В записи не хватает октетов от {sender}: не менее {octets}.</translation>
    </message>
    <message>
        <source>TCP numbers every octet, and these numbers were skipped. Whatever the missing frames could explain is not judged.</source>
        <translation>TCP нумерует каждый октет, и эти номера пропущены. Всё, что можно объяснить недостающими кадрами, не оценивается.</translation>
    </message>
    <message>
        <source>The mirror port or the capturing computer dropped packets. This is not the fault of the devices.</source>
        <translation>Пакеты потерял порт зеркалирования или записывающий компьютер. Устройства здесь ни при чём.</translation>
    </message>
    <message>
        <source>Mirror fewer ports, use a capture filter, or capture with a tap.</source>
        <translation>Зеркалируйте меньше портов, примените фильтр записи или записывайте через ответвитель (TAP).</translation>
    </message>
    <message>
        <source>Only one direction was captured</source>
        <translation>Записано только одно направление</translation>
    </message>
    <message>
        <source>The other end acknowledges data from {sender}, but the capture holds no packet from there.</source>
        <translation>Другая сторона подтверждает данные от {sender}, но в записи нет ни одного пакета с этого адреса.</translation>
    </message>
    <message>
        <source>Both directions are needed to judge acknowledgements, answers and time-outs. They were not checked.</source>
        <translation>Для оценки подтверждений, ответов и тайм-аутов нужны оба направления. Эти проверки не выполнены.</translation>
    </message>
    <message>
        <source>The mirror port copies only incoming or only outgoing traffic, or the answers take another route.</source>
        <translation>Порт зеркалирования копирует только входящий или только исходящий трафик, либо ответы идут другим маршрутом.</translation>
    </message>
    <message>
        <source>Mirror both directions, or capture the other route too and open both files together.</source>
        <translation>Зеркалируйте оба направления или запишите также другой маршрут и откройте оба файла вместе.</translation>
    </message>
    <message>
        <source>The capture file is cut off</source>
        <translation>Файл записи оборван</translation>
    </message>
    <message>
        <source>{file} cannot be read past its packet {packets}: {detail:phrase}.</source>
        <translation>{file} не читается после пакета {packets}: {detail:phrase}.</translation>
    </message>
    <message>
        <source>A capture file ends with a whole packet. Everything before the cut was analysed.</source>
        <translation>Файл записи должен заканчиваться целым пакетом. Всё до места обрыва проанализировано.</translation>
    </message>
    <message>
        <source>The capture was still running, the disk was full, or the file was copied only in part.</source>
        <translation>Запись ещё шла, диск был заполнен или файл скопирован не полностью.</translation>
    </message>
    <message>
        <source>Stop the capture before copying it, and compare the sizes of copy and original.</source>
        <translation>Останавливайте запись перед копированием и сравнивайте размеры копии и оригинала.</translation>
    </message>
    <message>
        <source>Packets were captured only in part</source>
        <translation>Пакеты записаны не полностью</translation>
    </message>
    <message>
        <source>{octets} octets of a packet from {sender} were not saved.</source>
        <translation>Не сохранено октетов пакета от {sender}: {octets}.</translation>
    </message>
    <message>
        <source>Frames can be decoded only from whole packets. The rest counts as a hole in the capture.</source>
        <translation>Кадры можно декодировать только из целых пакетов. Остальное считается пропуском в записи.</translation>
    </message>
    <message>
        <source>The capture was made with a small snapshot length.</source>
        <translation>Запись сделана с малой длиной захвата пакета (snaplen).</translation>
    </message>
    <message>
        <source>Capture again with no limit on the packet size (tcpdump -s 0).</source>
        <translation>Повторите запись без ограничения размера пакета (tcpdump -s 0).</translation>
    </message>
    <message>
        <source>The capturing computer dropped packets</source>
        <translation>Записывающий компьютер терял пакеты</translation>
    </message>
    <message>
        <source>{file} records that {packets} packets were dropped while capturing.</source>
        <translation>По данным файла {file}, при записи потеряно пакетов: {packets}.</translation>
    </message>
    <message>
        <source>A complete capture has no drops. The holes that they leave are not held against any device.</source>
        <translation>В полной записи потерь нет. Вызванные ими пропуски не считаются ошибками устройств.</translation>
    </message>
    <message>
        <source>Packets arrived faster than the computer could save them.</source>
        <translation>Пакеты поступали быстрее, чем компьютер успевал их сохранять.</translation>
    </message>
    <message>
        <source>Use a capture filter or a larger capture buffer, and save to a local disk.</source>
        <translation>Примените фильтр записи или увеличьте буфер записи и сохраняйте на локальный диск.</translation>
    </message>
    <message>
        <source>Some packets were not decoded</source>
        <translation>Часть пакетов не декодирована</translation>
    </message>
    <message>
        <source>{file} also holds packets of link type {link_type}.</source>
        <translation>В файле {file} есть также пакеты с типом канального уровня {link_type}.</translation>
    </message>
    <message>
        <source>Busproof decodes Ethernet, Linux cooked, loopback and raw IP. Other packets are counted but not checked.</source>
        <translation>Busproof декодирует Ethernet, Linux cooked, loopback и raw IP. Прочие пакеты подсчитываются, но не проверяются.</translation>
    </message>
    <message>
        <source>The capture was made on several interfaces of different kinds.</source>
        <translation>Запись велась на нескольких интерфейсах разных типов.</translation>
    </message>
    <message>
        <source>If the plant&apos;s traffic is in those packets, capture it on an Ethernet interface.</source>
        <translation>Если трафик установки находится в этих пакетах, запишите его на интерфейсе Ethernet.</translation>
    </message>
    <message>
        <source>Part of the capture was not followed</source>
        <translation>Часть записи не прослежена</translation>
    </message>
    <message>
        <source>The capture holds more than {limit} {what:phrase}.</source>
        <translation>В записи превышен предел {limit}: {what:phrase}.</translation>
    </message>
    <message>
        <source>Busproof bounds its memory by this limit. What lies beyond it was not checked.</source>
        <translation>Этим пределом Busproof ограничивает расход памяти. Всё, что сверх него, не проверено.</translation>
    </message>
    <message>
        <source>The capture holds a port scan, a flood, or a very large plant.</source>
        <translation>В запись попало сканирование портов, лавина пакетов или трафик очень большой установки.</translation>
    </message>
    <message>
        <source>Filter the capture by address or port, and analyse the parts one by one.</source>
        <translation>Отфильтруйте запись по адресу или порту и проанализируйте части по отдельности.</translation>
    </message>
    <message>
        <source>One part of the form was changed without the others.</source>
        <translation>Одну часть формуляра изменили, а остальные — нет.</translation>
    </message>
    <message>
        <source>The two forms were filled in apart.</source>
        <translation>Два формуляра заполняли независимо друг от друга.</translation>
    </message>
    <message>
        <source>The station is not set up as agreed, or the form is out of date.</source>
        <translation>Станция настроена не так, как согласовано, или формуляр устарел.</translation>
    </message>
    <message>
        <source>Compare the sender&apos;s configuration with the form, and correct one of them.</source>
        <translation>Сравните настройки отправителя с формуляром и исправьте одно из двух.</translation>
    </message>
    <message>
        <source>t2 is not less than t1</source>
        <translation>t2 не меньше t1</translation>
    </message>
    <message>
        <source>t2 is {t2} s and t1 is {t1} s.</source>
        <translation>t2 = {t2} с, а t1 = {t1} с.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: t2 &lt; t1.</source>
        <translation>МЭК 60870-5-104: t2 &lt; t1.</translation>
    </message>
    <message>
        <source>Lower t2 or raise t1.</source>
        <translation>Уменьшите t2 или увеличьте t1.</translation>
    </message>
    <message>
        <source>t2 is close to t1</source>
        <translation>t2 близко к t1</translation>
    </message>
    <message>
        <source>Advised: t2 is at most two thirds of t1.</source>
        <translation>Рекомендуется t2 не более двух третей t1.</translation>
    </message>
    <message>
        <source>w is greater than k</source>
        <translation>w больше k</translation>
    </message>
    <message>
        <source>w is {w} and k is {k}.</source>
        <translation>w = {w}, а k = {k}.</translation>
    </message>
    <message>
        <source>A sender stops after k frames, so w is never reached.</source>
        <translation>Отправитель останавливается после k кадров, поэтому w никогда не достигается.</translation>
    </message>
    <message>
        <source>Lower w or raise k.</source>
        <translation>Уменьшите w или увеличьте k.</translation>
    </message>
    <message>
        <source>w is close to k</source>
        <translation>w близко к k</translation>
    </message>
    <message>
        <source>Advised: w is at most two thirds of k.</source>
        <translation>Рекомендуется w не более двух третей k.</translation>
    </message>
    <message>
        <source>Forbidden type marked</source>
        <translation>Отмечен запрещённый тип</translation>
    </message>
    <message>
        <source>Type {type} is marked.</source>
        <translation>Отмечен тип {type}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104 does not have this type.</source>
        <translation>В МЭК 60870-5-104 такого типа нет.</translation>
    </message>
    <message>
        <source>Clear its marks.</source>
        <translation>Снимите его отметки.</translation>
    </message>
    <message>
        <source>Forbidden cell marked</source>
        <translation>Отмечена запрещённая ячейка</translation>
    </message>
    <message>
        <source>Type {type} is marked with cause {cause}.</source>
        <translation>Тип {type} отмечен с причиной передачи {cause}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104 does not allow this cause for the type.</source>
        <translation>МЭК 60870-5-104 не допускает эту причину передачи для данного типа.</translation>
    </message>
    <message>
        <source>Clear the mark.</source>
        <translation>Снимите отметку.</translation>
    </message>
    <message>
        <source>Type and causes disagree</source>
        <translation>Тип и причины передачи не соответствуют друг другу</translation>
    </message>
    <message>
        <source>Type {type} has a mark but no cause, or the reverse.</source>
        <translation>Тип {type} отмечен, а причины передачи для него нет, или наоборот.</translation>
    </message>
    <message>
        <source>A type can be used only with a mark in both places.</source>
        <translation>Тип можно использовать, только если он отмечен в обоих местах.</translation>
    </message>
    <message>
        <source>Mark both, or neither.</source>
        <translation>Поставьте обе отметки или снимите обе.</translation>
    </message>
    <message>
        <source>Both sets of commands marked</source>
        <translation>Отмечены оба набора команд</translation>
    </message>
    <message>
        <source>Types {plain} and {timed} are both marked.</source>
        <translation>Отмечены одновременно типы {plain} и {timed}.</translation>
    </message>
    <message>
        <source>A link uses either types 45 to 51 or 58 to 64.</source>
        <translation>В соединении используются либо типы 45–51, либо 58–64.</translation>
    </message>
    <message>
        <source>Choose one set.</source>
        <translation>Выберите один набор.</translation>
    </message>
    <message>
        <source>Common address not usable</source>
        <translation>Недопустимый общий адрес ASDU</translation>
    </message>
    <message>
        <source>Common address {common_address} is 0, or is listed twice.</source>
        <translation>Общий адрес ASDU {common_address} равен 0 или указан дважды.</translation>
    </message>
    <message>
        <source>Each station has its own, from 1 to 65534.</source>
        <translation>У каждой станции должен быть свой адрес от 1 до 65534.</translation>
    </message>
    <message>
        <source>Change or remove it.</source>
        <translation>Измените или удалите его.</translation>
    </message>
    <message>
        <source>Signal not usable</source>
        <translation>Недопустимый сигнал</translation>
    </message>
    <message>
        <source>Signal {row} {name}: {problem:phrase}.</source>
        <translation>Сигнал {row} {name}: {problem:phrase}.</translation>
    </message>
    <message>
        <source>A signal has a listed common address, and an address for one kind of value or command.</source>
        <translation>У сигнала должен быть общий адрес ASDU из списка и адрес для одного вида значений или команд.</translation>
    </message>
    <message>
        <source>Correct the row.</source>
        <translation>Исправьте строку.</translation>
    </message>
    <message>
        <source>Signal of an unmarked type</source>
        <translation>Сигнал неотмеченного типа</translation>
    </message>
    <message>
        <source>Signal {row} {name} has type {type}, which is not marked.</source>
        <translation>Сигнал {row} {name} имеет тип {type}, который не отмечен.</translation>
    </message>
    <message>
        <source>Each type in the signal list is marked in the grid.</source>
        <translation>Каждый тип из перечня сигналов должен быть отмечен в таблице.</translation>
    </message>
    <message>
        <source>Mark the type, or change the signal.</source>
        <translation>Отметьте тип или измените сигнал.</translation>
    </message>
    <message>
        <source>Object address 0</source>
        <translation>Адрес объекта информации 0</translation>
    </message>
    <message>
        <source>Signal {row} {name} has address {address}.</source>
        <translation>Сигнал {row} {name} имеет адрес {address}.</translation>
    </message>
    <message>
        <source>Address 0 means that there is none.</source>
        <translation>Адрес 0 означает отсутствие адреса.</translation>
    </message>
    <message>
        <source>Give it another.</source>
        <translation>Назначьте другой адрес.</translation>
    </message>
    <message>
        <source>Address used twice</source>
        <translation>Адрес использован дважды</translation>
    </message>
    <message>
        <source>Signal {row} {name} has the same address as signal {other}.</source>
        <translation>Сигнал {row} {name} имеет тот же адрес, что и сигнал {other}.</translation>
    </message>
    <message>
        <source>Each object needs its own address.</source>
        <translation>Каждому объекту нужен свой адрес.</translation>
    </message>
    <message>
        <source>Give one of them another.</source>
        <translation>Назначьте одному из них другой адрес.</translation>
    </message>
    <message>
        <source>Command and value share an address</source>
        <translation>У команды и значения один адрес</translation>
    </message>
    <message>
        <source>Not every station can tell two objects apart by type.</source>
        <translation>Не всякая станция различает два объекта по типу.</translation>
    </message>
    <message>
        <source>Signal outside every group</source>
        <translation>Сигнал вне групп</translation>
    </message>
    <message>
        <source>Signal {row} {name}, at address {address}, lies in no interrogation group.</source>
        <translation>Сигнал {row} {name} с адресом {address} не входит ни в одну группу опроса.</translation>
    </message>
    <message>
        <source>Where groups are agreed, they hold the signals.</source>
        <translation>Если группы согласованы, сигналы должны входить в них.</translation>
    </message>
    <message>
        <source>Correct the groups or the address.</source>
        <translation>Исправьте группы или адрес.</translation>
    </message>
    <message>
        <source>Signal outside its type&apos;s range</source>
        <translation>Сигнал вне диапазона своего типа</translation>
    </message>
    <message>
        <source>The form gives each type one range of addresses.</source>
        <translation>Формуляр отводит каждому типу один диапазон адресов.</translation>
    </message>
    <message>
        <source>Move the signal, or correct the first address.</source>
        <translation>Перенесите сигнал или исправьте начальный адрес.</translation>
    </message>
    <message>
        <source>Measurement is no float</source>
        <translation>Измерение не в формате с плавающей запятой</translation>
    </message>
    <message>
        <source>Signal {row} {name} has type {type}.</source>
        <translation>Сигнал {row} {name} имеет тип {type}.</translation>
    </message>
    <message>
        <source>The form asks for floats: types 13, 36, 50 and 63.</source>
        <translation>Формуляр требует формата с плавающей запятой: типы 13, 36, 50 и 63.</translation>
    </message>
    <message>
        <source>Change the type, or switch the rule off.</source>
        <translation>Измените тип или отключите правило.</translation>
    </message>
    <message>
        <source>One side acknowledges too late</source>
        <translation>Одна из сторон подтверждает слишком поздно</translation>
    </message>
    <message>
        <source>The {side:phrase} has t2 = {t2} s, and the {other:phrase} t1 = {t1} s.</source>
        <translation>У стороны «{side:phrase}» t2 = {t2} с, а у стороны «{other:phrase}» t1 = {t1} с.</translation>
    </message>
    <message>
        <source>Each side&apos;s t2 is less than the other&apos;s t1.</source>
        <translation>t2 каждой стороны должно быть меньше t1 другой.</translation>
    </message>
    <message>
        <source>Lower the {side:phrase}&apos;s t2 or raise the {other:phrase}&apos;s t1.</source>
        <translation>Уменьшите t2 у стороны «{side:phrase}» или увеличьте t1 у стороны «{other:phrase}».</translation>
    </message>
    <message>
        <source>One side waits for frames that never come</source>
        <translation>Одна из сторон ждёт кадров, которые не придут</translation>
    </message>
    <message>
        <source>The {side:phrase} has w = {w}, and the {other:phrase} k = {k}.</source>
        <translation>У стороны «{side:phrase}» w = {w}, а у стороны «{other:phrase}» k = {k}.</translation>
    </message>
    <message>
        <source>Each side&apos;s w is at most the other&apos;s k.</source>
        <translation>w каждой стороны не должно превышать k другой.</translation>
    </message>
    <message>
        <source>Lower the {side:phrase}&apos;s w or raise the {other:phrase}&apos;s k.</source>
        <translation>Уменьшите w у стороны «{side:phrase}» или увеличьте k у стороны «{other:phrase}».</translation>
    </message>
    <message>
        <source>Settings do not fit</source>
        <translation>Параметры несовместимы</translation>
    </message>
    <message>
        <source>{setting} is {own} for the {side:phrase} and {theirs} for the {other:phrase}.</source>
        <translation>{setting}: {own} у стороны «{side:phrase}» и {theirs} у стороны «{other:phrase}».</translation>
    </message>
    <message>
        <source>Both sides need the same.</source>
        <translation>У обеих сторон значение должно быть одинаковым.</translation>
    </message>
    <message>
        <source>Agree on one value.</source>
        <translation>Согласуйте одно значение.</translation>
    </message>
    <message>
        <source>One side sends what the other does not take</source>
        <translation>Одна сторона передаёт то, чего другая не принимает</translation>
    </message>
    <message>
        <source>The {side:phrase} may send type {type} with causes {causes}.</source>
        <translation>Сторона «{side:phrase}» может передавать тип {type} с причинами передачи {causes}.</translation>
    </message>
    <message>
        <source>The {other:phrase}&apos;s form does not mark these.</source>
        <translation>В формуляре стороны «{other:phrase}» они не отмечены.</translation>
    </message>
    <message>
        <source>Mark them for the {other:phrase}, or clear them for the {side:phrase}.</source>
        <translation>Отметьте их у стороны «{other:phrase}» или снимите отметки у стороны «{side:phrase}».</translation>
    </message>
    <message>
        <source>Common address on one side only</source>
        <translation>Общий адрес ASDU только у одной стороны</translation>
    </message>
    <message>
        <source>The {side:phrase} has common address {common_address}.</source>
        <translation>У стороны «{side:phrase}» есть общий адрес ASDU {common_address}.</translation>
    </message>
    <message>
        <source>The {other:phrase}&apos;s form lacks it.</source>
        <translation>В формуляре стороны «{other:phrase}» его нет.</translation>
    </message>
    <message>
        <source>Add it there, or remove it.</source>
        <translation>Добавьте его туда или удалите.</translation>
    </message>
    <message>
        <source>Signals on one side only</source>
        <translation>Сигналы только у одной стороны</translation>
    </message>
    <message>
        <source>Addresses of the {side:phrase} without a match: {addresses}, the first being {common_address}/{address}.</source>
        <translation>Адресов без пары у стороны «{side:phrase}»: {addresses}, первый — {common_address}/{address}.</translation>
    </message>
    <message>
        <source>The {other:phrase}&apos;s list has each, with the same kind of type.</source>
        <translation>Каждый из них должен быть в перечне стороны «{other:phrase}» с типом того же вида.</translation>
    </message>
    <message>
        <source>Bring the two signal lists into line.</source>
        <translation>Приведите два перечня сигналов в соответствие.</translation>
    </message>
    <message>
        <source>Type not agreed</source>
        <translation>Тип не согласован</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent type {type}.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type}.</translation>
    </message>
    <message>
        <source>The form does not mark this type.</source>
        <translation>Этот тип не отмечен в формуляре.</translation>
    </message>
    <message>
        <source>Cause not agreed</source>
        <translation>Причина передачи не согласована</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent type {type} with cause {cause}.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type} с причиной передачи {cause}.</translation>
    </message>
    <message>
        <source>The form does not mark this cell of the grid.</source>
        <translation>Эта ячейка таблицы не отмечена в формуляре.</translation>
    </message>
    <message>
        <source>Direction not agreed</source>
        <translation>Направление не согласовано</translation>
    </message>
    <message>
        <source>The form marks this only for the other direction.</source>
        <translation>В формуляре это отмечено только для другого направления.</translation>
    </message>
    <message>
        <source>Common address not agreed</source>
        <translation>Общий адрес ASDU не согласован</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent common address {common_address}.</source>
        <translation>Сторона «{sender:phrase}» передала общий адрес ASDU {common_address}.</translation>
    </message>
    <message>
        <source>The form does not list it.</source>
        <translation>В формуляре он не указан.</translation>
    </message>
    <message>
        <source>Object address not agreed</source>
        <translation>Адрес объекта информации не согласован</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent object {common_address}/{address}, of type {type}.</source>
        <translation>Сторона «{sender:phrase}» передала объект {common_address}/{address} типа {type}.</translation>
    </message>
    <message>
        <source>The signal list does not have it.</source>
        <translation>В перечне сигналов его нет.</translation>
    </message>
    <message>
        <source>Object of another type than agreed</source>
        <translation>Тип объекта отличается от согласованного</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent object {common_address}/{address} as type {type}.</source>
        <translation>Сторона «{sender:phrase}» передала объект {common_address}/{address} с типом {type}.</translation>
    </message>
    <message>
        <source>The signal list gives it another type.</source>
        <translation>В перечне сигналов у него другой тип.</translation>
    </message>
    <message>
        <source>Function not agreed</source>
        <translation>Функция не согласована</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent type {type} with cause {cause}, which uses {setting}.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type} с причиной передачи {cause}, что относится к функции {setting}.</translation>
    </message>
    <message>
        <source>The form does not mark this function.</source>
        <translation>Эта функция не отмечена в формуляре.</translation>
    </message>
    <message>
        <source>Frame longer than agreed</source>
        <translation>Кадр длиннее согласованного</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {seen} octets of type {type}.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type}, длина в октетах: {seen}.</translation>
    </message>
    <message>
        <source>The form has {setting} = {agreed}.</source>
        <translation>В формуляре {setting} = {agreed}.</translation>
    </message>
    <message>
        <source>SQ bit not as agreed</source>
        <translation>Бит SQ отличается от согласованного</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent type {type}, cause {cause} with SQ = {seen}.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type} с причиной передачи {cause} и SQ = {seen}.</translation>
    </message>
    <message>
        <source>Originator address not agreed</source>
        <translation>Адрес инициатора не согласован</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent originator address {seen}.</source>
        <translation>Сторона «{sender:phrase}» передала адрес инициатора {seen}.</translation>
    </message>
    <message>
        <source>The form says that it is 0.</source>
        <translation>По формуляру он равен 0.</translation>
    </message>
    <message>
        <source>Answer under the broadcast address</source>
        <translation>Ответ с широковещательным адресом</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent a confirmation of type {type} under FFFF.</source>
        <translation>Сторона «{sender:phrase}» передала подтверждение типа {type} с адресом FFFF.</translation>
    </message>
    <message>
        <source>The form wants each station to answer under its own address.</source>
        <translation>По формуляру каждая станция должна отвечать со своим адресом.</translation>
    </message>
    <message>
        <source>Quality not allowed</source>
        <translation>Недопустимое качество</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} came with the quality octet {quality}.</source>
        <translation>Объект {common_address}/{address} пришёл с октетом качества {quality}.</translation>
    </message>
    <message>
        <source>The form wants NT and IV without BL, SB or each other, and reserved bits 0.</source>
        <translation>По формуляру NT и IV не сочетаются с BL, SB и друг с другом, а резервные биты равны 0.</translation>
    </message>
    <message>
        <source>Time tag with the wrong cause</source>
        <translation>Метка времени при недопустимой причине передачи</translation>
    </message>
    <message>
        <source>The form allows time tags only with causes 3 and 5.</source>
        <translation>Формуляр допускает метки времени только с причинами передачи 3 и 5.</translation>
    </message>
    <message>
        <source>Spontaneous value without a change</source>
        <translation>Спорадическая передача без изменения</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} came again with the same value and quality.</source>
        <translation>Объект {common_address}/{address} пришёл повторно с тем же значением и качеством.</translation>
    </message>
    <message>
        <source>The form does not count a new time tag as a change.</source>
        <translation>По формуляру новая метка времени не считается изменением.</translation>
    </message>
    <message>
        <source>Value within its deadband</source>
        <translation>Значение в пределах апертуры</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} went from {before} to {value}.</source>
        <translation>Значение объекта {common_address}/{address} изменилось с {before} на {value}.</translation>
    </message>
    <message>
        <source>The signal list gives it a deadband of {deadband}.</source>
        <translation>В перечне сигналов для него задана апертура {deadband}.</translation>
    </message>
    <message>
        <source>Values out of order</source>
        <translation>Нарушен порядок значений</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} has a time tag {step:duration} before its last one.</source>
        <translation>Метка времени объекта {common_address}/{address} на {step:duration} раньше предыдущей.</translation>
    </message>
    <message>
        <source>The form wants an object&apos;s values in the order of their times.</source>
        <translation>По формуляру значения объекта должны идти в хронологическом порядке.</translation>
    </message>
    <message>
        <source>Interrogation undoes a change</source>
        <translation>Опрос отменяет изменение</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} came with its old value after a spontaneous change.</source>
        <translation>Объект {common_address}/{address} пришёл со старым значением после спорадического изменения.</translation>
    </message>
    <message>
        <source>The form lets no older interrogated value follow a newer one.</source>
        <translation>По формуляру устаревшее значение из опроса не должно следовать за более новым.</translation>
    </message>
    <message>
        <source>Interrogation not terminated</source>
        <translation>Опрос не завершён</translation>
    </message>
    <message>
        <source>No termination followed this interrogation.</source>
        <translation>За этим опросом не последовало завершение активации.</translation>
    </message>
    <message>
        <source>The form requires one.</source>
        <translation>Формуляр его требует.</translation>
    </message>
    <message>
        <source>Interrogation incomplete</source>
        <translation>Неполный опрос</translation>
    </message>
    <message>
        <source>Signals missing from the answer of station {common_address}: {missing}, the first at address {address}.</source>
        <translation>В ответе станции {common_address} не хватает сигналов: {missing}, первый — по адресу {address}.</translation>
    </message>
    <message>
        <source>The form wants every listed signal of the station or group.</source>
        <translation>Формуляр требует передавать все сигналы станции или группы по перечню.</translation>
    </message>
    <message>
        <source>Two interrogations at once</source>
        <translation>Два опроса одновременно</translation>
    </message>
    <message>
        <source>Station {common_address} confirmed an interrogation while one was running.</source>
        <translation>Станция {common_address} подтвердила опрос во время выполнения другого.</translation>
    </message>
    <message>
        <source>The form wants it refused.</source>
        <translation>По формуляру он должен быть отклонён.</translation>
    </message>
    <message>
        <source>No end of initialisation</source>
        <translation>Нет сообщения о конце инициализации</translation>
    </message>
    <message>
        <source>Station {common_address} sent values without type 70 before them.</source>
        <translation>Станция {common_address} передала значения, не передав перед ними тип 70.</translation>
    </message>
    <message>
        <source>The form wants type 70 on each new connection.</source>
        <translation>Формуляр требует тип 70 при каждом новом подключении.</translation>
    </message>
    <message>
        <source>Master does not act on type 70</source>
        <translation>Контролирующая станция не реагирует на тип 70</translation>
    </message>
    <message>
        <source>No type {type} followed within {pause:duration} of station {common_address}&apos;s end of initialisation.</source>
        <translation>Тип {type} не последовал в течение {pause:duration} после конца инициализации станции {common_address}.</translation>
    </message>
    <message>
        <source>The form has {setting}.</source>
        <translation>В формуляре задано {setting}.</translation>
    </message>
    <message>
        <source>Valid time tag from an unset clock</source>
        <translation>Действительная метка времени при неустановленных часах</translation>
    </message>
    <message>
        <source>Station {common_address} sent a time tag without IV between power-on and type 103.</source>
        <translation>Станция {common_address} передала метку времени без IV между включением питания и типом 103.</translation>
    </message>
    <message>
        <source>The form wants IV until the clock is set.</source>
        <translation>Формуляр требует IV, пока часы не установлены.</translation>
    </message>
    <message>
        <source>Clock not set in time</source>
        <translation>Часы не синхронизированы вовремя</translation>
    </message>
    <message>
        <source>No type 103 came for {pause:duration}.</source>
        <translation>Тип 103 не поступал в течение {pause:duration}.</translation>
    </message>
    <message>
        <source>The form wants one every {agreed:duration}.</source>
        <translation>Формуляр требует передавать его с периодом {agreed:duration}.</translation>
    </message>
    <message>
        <source>Clock set in another zone</source>
        <translation>Часы установлены по другому часовому поясу</translation>
    </message>
    <message>
        <source>The time that was set is {offset:duration} from the capture&apos;s UTC.</source>
        <translation>Установленное время отличается от UTC записи на {offset:duration}.</translation>
    </message>
    <message>
        <source>The form says UTC. The capturing computer&apos;s clock may be the one at fault.</source>
        <translation>В формуляре указано UTC. Возможно, неверны часы записывающего компьютера.</translation>
    </message>
    <message>
        <source>Summer time bit not agreed</source>
        <translation>Бит летнего времени не согласован</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent a time tag with SU.</source>
        <translation>Сторона «{sender:phrase}» передала метку времени с SU.</translation>
    </message>
    <message>
        <source>The form says that SU is not used.</source>
        <translation>По формуляру SU не используется.</translation>
    </message>
    <message>
        <source>Execute without select</source>
        <translation>Исполнение без выбора</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} was commanded with no select before.</source>
        <translation>На объект {common_address}/{address} подана команда без предварительного выбора.</translation>
    </message>
    <message>
        <source>The form does not mark direct execution.</source>
        <translation>Прямое исполнение не отмечено в формуляре.</translation>
    </message>
    <message>
        <source>Execute too late</source>
        <translation>Запоздалое исполнение</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} was commanded {waited:duration} after its select.</source>
        <translation>На объект {common_address}/{address} подана команда через {waited:duration} после выбора.</translation>
    </message>
    <message>
        <source>The form allows {agreed:duration}.</source>
        <translation>Формуляр допускает {agreed:duration}.</translation>
    </message>
    <message>
        <source>Execute differs from its select</source>
        <translation>Исполнение отличается от выбора</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} was commanded with another value or time tag than selected.</source>
        <translation>На объект {common_address}/{address} подана команда с иным значением или меткой времени, чем при выборе.</translation>
    </message>
    <message>
        <source>The form wants both repeated.</source>
        <translation>Формуляр требует повторять и то и другое.</translation>
    </message>
    <message>
        <source>Select with a qualifier</source>
        <translation>Выбор с указателем команды</translation>
    </message>
    <message>
        <source>Object {common_address}/{address} was selected with a QU other than 0.</source>
        <translation>Объект {common_address}/{address} выбран с QU, отличным от 0.</translation>
    </message>
    <message>
        <source>The form wants QU 0.</source>
        <translation>Формуляр требует QU = 0.</translation>
    </message>
    <message>
        <source>No spontaneous data</source>
        <translation>Нет спорадических данных</translation>
    </message>
    <message>
        <source>None came for {pause:duration}.</source>
        <translation>Они не поступали в течение {pause:duration}.</translation>
    </message>
    <message>
        <source>The form asks for a notice after {agreed:duration}.</source>
        <translation>Формуляр требует уведомления через {agreed:duration}.</translation>
    </message>
    <message>
        <source>Port not agreed</source>
        <translation>Порт не согласован</translation>
    </message>
    <message>
        <source>The outstation listens at {endpoint}.</source>
        <translation>Контролируемая станция принимает подключения на {endpoint}.</translation>
    </message>
    <message>
        <source>The form has port {agreed}.</source>
        <translation>В формуляре указан порт {agreed}.</translation>
    </message>
    <message>
        <source>Form was not applied</source>
        <translation>Формуляр не применён</translation>
    </message>
    <message>
        <source>No IEC 104 link was held to form {form}.</source>
        <translation>Ни одно соединение МЭК 104 не проверено по формуляру {form}.</translation>
    </message>
    <message>
        <source>A form applies to the outstation whose IP address it names, or else to any.</source>
        <translation>Формуляр применяется к контролируемой станции, IP-адрес которой в нём указан, а если адрес не указан — к любой.</translation>
    </message>
    <message>
        <source>The capture lacks the link, or the form names another address.</source>
        <translation>В записи нет этого соединения или в формуляре указан другой адрес.</translation>
    </message>
    <message>
        <source>Compare the outstation.ip of the form with the channels.</source>
        <translation>Сравните outstation.ip в формуляре с адресами каналов.</translation>
    </message>
    <message>
        <source>A frame was not seen again</source>
        <translation>Возврат кадра не обнаружен</translation>
    </message>
    <message>
        <source>This frame went out, and its index was used again before it came back.</source>
        <translation>Этот кадр был отправлен, и его индекс использован повторно раньше, чем он вернулся.</translation>
    </message>
    <message>
        <source>Every frame returns to the master.</source>
        <translation>Каждый кадр должен возвращаться к ведущему устройству.</translation>
    </message>
    <message>
        <source>It was lost on the wire, or only by the capture; a capture cannot tell which.</source>
        <translation>Он потерян в линии или только при записи; по записи это определить нельзя.</translation>
    </message>
    <message>
        <source>Compare with the master&apos;s count of lost frames and the slaves&apos; error counters.</source>
        <translation>Сравните со счётчиком потерянных кадров ведущего устройства и счётчиками ошибок ведомых.</translation>
    </message>
    <message>
        <source>The working counter fell</source>
        <translation>Рабочий счётчик уменьшился</translation>
    </message>
    <message>
        <source>The working counter of the process data at {address} fell from {before} to {seen}.</source>
        <translation>Рабочий счётчик (WKC) данных процесса по адресу {address} уменьшился с {before} до {seen}.</translation>
    </message>
    <message>
        <source>The same slaves take part in every cycle.</source>
        <translation>В каждом цикле должны участвовать одни и те же ведомые устройства.</translation>
    </message>
    <message>
        <source>A slave has lost its link or its power, or has left the state Operational.</source>
        <translation>Ведомое устройство потеряло связь или питание либо вышло из состояния Operational.</translation>
    </message>
    <message>
        <source>Read the slaves&apos; states in the master.</source>
        <translation>Посмотрите состояния ведомых устройств в ведущем.</translation>
    </message>
    <message>
        <source>Wrong FSoE PDU</source>
        <translation>Неверный PDU FSoE</translation>
    </message>
    <message>
        <source>The PDU {octets} in the place of the {sender:phrase} does not fit the CRC chain.</source>
        <translation>PDU {octets} на месте, отведённом стороне «{sender:phrase}», не соответствует цепочке CRC.</translation>
    </message>
    <message>
        <source>IEC 61784-3-12: each CRC covers the data, the connection id, a sequence number and the partner&apos;s last CRC.</source>
        <translation>МЭК 61784-3-12: каждый CRC охватывает данные, идентификатор соединения, порядковый номер и последний CRC партнёра.</translation>
    </message>
    <message>
        <source>The PDU was damaged, or is an old one or another connection&apos;s.</source>
        <translation>PDU повреждён, устарел или относится к другому соединению.</translation>
    </message>
    <message>
        <source>Check the slaves&apos; error counters, and how the master copies this PDU.</source>
        <translation>Проверьте счётчики ошибок ведомых устройств и то, как ведущее копирует этот PDU.</translation>
    </message>
    <message>
        <source>The watchdog ran out</source>
        <translation>Сработал сторожевой таймер</translation>
    </message>
    <message>
        <source>The {sender:phrase} reset the running connection with WD_EXPIRED, {waited:duration} after its last PDU.</source>
        <translation>Сторона «{sender:phrase}» сбросила работающее соединение с кодом WD_EXPIRED через {waited:duration} после своего последнего PDU.</translation>
    </message>
    <message>
        <source>IEC 61784-3-12: each side must get a new PDU within the watchdog time.</source>
        <translation>МЭК 61784-3-12: каждая сторона должна получить новый PDU в пределах времени сторожевого таймера.</translation>
    </message>
    <message>
        <source>Frames were lost, the partner stopped, or the watchdog time is too short.</source>
        <translation>Потеряны кадры, партнёр остановился или время сторожевого таймера слишком мало.</translation>
    </message>
    <message>
        <source>Compare the cycle times with the watchdog time on the channel&apos;s page, and with the page Timing.</source>
        <translation>Сравните времена цикла со временем сторожевого таймера на странице канала и со страницей «Время реакции».</translation>
    </message>
    <message>
        <source>Connection reset</source>
        <translation>Сброс соединения</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent the first Reset, with code {code} ({name}), in the state {state}: {why:phrase}.</source>
        <translation>Сторона «{sender:phrase}» первой передала Reset с кодом {code} ({name}) в состоянии {state}: {why:phrase}.</translation>
    </message>
    <message>
        <source>A connection passes Session, Connection and Parameter, and then stays in Data.</source>
        <translation>Соединение должно пройти состояния Session, Connection и Parameter и затем оставаться в Data.</translation>
    </message>
    <message>
        <source>The resets after the first only follow from it. The slave&apos;s LED should show: {led:phrase}.</source>
        <translation>Последующие сбросы — лишь следствие первого. Индикатор ведомого устройства должен показывать: {led:phrase}.</translation>
    </message>
    <message>
        <source>Compare the address and the parameters on the channel&apos;s page with the slave&apos;s.</source>
        <translation>Сравните адрес и параметры на странице канала с заданными в ведомом устройстве.</translation>
    </message>
    <message>
        <source>Error resets are too frequent</source>
        <translation>Слишком частые сбросы из-за ошибок</translation>
    </message>
    <message>
        <source>Two errors reset the running connection within {within:duration}.</source>
        <translation>Работающее соединение дважды сброшено из-за ошибок в течение {within:duration}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-12: the residual error rate presumes at most one in five hours.</source>
        <translation>МЭК 61784-3-12: интенсивность остаточных ошибок рассчитана не более чем на один такой сброс за пять часов.</translation>
    </message>
    <message>
        <source>The black channel is too unreliable.</source>
        <translation>Чёрный канал слишком ненадёжен.</translation>
    </message>
    <message>
        <source>Find and mend the cause of the resets.</source>
        <translation>Найдите и устраните причину сбросов.</translation>
    </message>
    <message>
        <source>The watchdog nearly ran out</source>
        <translation>Сторожевой таймер едва не сработал</translation>
    </message>
    <message>
        <source>A cycle took {waited:duration}; the watchdog time is {limit:duration}.</source>
        <translation>Цикл занял {waited:duration}; время сторожевого таймера — {limit:duration}.</translation>
    </message>
    <message>
        <source>Cycles use less than three quarters of the watchdog time.</source>
        <translation>Цикл должен занимать менее трёх четвертей времени сторожевого таймера.</translation>
    </message>
    <message>
        <source>The watchdog time is too tight for the cycles of the logic and the bus.</source>
        <translation>Время сторожевого таймера слишком мало для циклов логики и шины.</translation>
    </message>
    <message>
        <source>Shorten the cycle, or raise the watchdog time if the response time allows that.</source>
        <translation>Сократите цикл или увеличьте время сторожевого таймера, если позволяет время реакции.</translation>
    </message>
    <message>
        <source>Not unique</source>
        <translation>Значение не уникально</translation>
    </message>
    <message>
        <source>The {what:phrase} {value} is also that of {other}.</source>
        <translation>Значение {value} ({what:phrase}) используется также в {other}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-12: connection ids and slave addresses are each unique in a system.</source>
        <translation>МЭК 61784-3-12: идентификаторы соединений и адреса ведомых устройств должны быть уникальны в системе.</translation>
    </message>
    <message>
        <source>A connection was copied, or two safety controllers share the bus.</source>
        <translation>Соединение было скопировано или на одной шине работают два контроллера безопасности.</translation>
    </message>
    <message>
        <source>Give one of the two another number.</source>
        <translation>Назначьте одному из двух другой номер.</translation>
    </message>
    <message>
        <source>The start-up gets no further than Session</source>
        <translation>Запуск не идёт дальше Session</translation>
    </message>
    <message>
        <source>The master&apos;s PDU at {place} has opened three sessions without reaching Connection.</source>
        <translation>PDU ведущего устройства в позиции {place} открыл три сеанса, не дойдя до Connection.</translation>
    </message>
    <message>
        <source>The slave answers a Session PDU with its own.</source>
        <translation>Ведомое устройство должно отвечать на PDU Session своим PDU Session.</translation>
    </message>
    <message>
        <source>The slave is missing or not Operational, or the two disagree on the PDU&apos;s place or length.</source>
        <translation>Ведомое устройство отсутствует или не находится в состоянии Operational, либо положение или длина PDU у сторон не совпадают.</translation>
    </message>
    <message>
        <source>Check the slave&apos;s EtherCAT state, and how both PDUs are mapped.</source>
        <translation>Проверьте состояние EtherCAT ведомого устройства и отображение обоих PDU.</translation>
    </message>
    <message>
        <source>FSoE parameters differ from the project&apos;s</source>
        <translation>Параметры FSoE отличаются от проектных</translation>
    </message>
    <message>
        <source>{name:phrase} is {seen} on the wire.</source>
        <translation>Значение «{name:phrase}» в линии: {seen}.</translation>
    </message>
    <message>
        <source>The project has {expected} for {slave}.</source>
        <translation>В проекте для {slave} задано {expected}.</translation>
    </message>
    <message>
        <source>The safety controller holds another version of the configuration.</source>
        <translation>В контроллере безопасности другая версия конфигурации.</translation>
    </message>
    <message>
        <source>Find out which is right, and change the other.</source>
        <translation>Выясните, какое значение верно, и измените другое.</translation>
    </message>
    <message>
        <source>The safety function is too slow</source>
        <translation>Функция безопасности слишком медленная</translation>
    </message>
    <message>
        <source>The worst-case response time of {function} is {seen:duration}.</source>
        <translation>Время реакции функции «{function}» в худшем случае — {seen:duration}.</translation>
    </message>
    <message>
        <source>It must respond within {required:duration}.</source>
        <translation>Оно не должно превышать {required:duration}.</translation>
    </message>
    <message>
        <source>Its delays and watchdog times add up to more.</source>
        <translation>Сумма её задержек и времён сторожевых таймеров больше.</translation>
    </message>
    <message>
        <source>Shorten the longest parts of the bar.</source>
        <translation>Сократите самые длинные участки диаграммы.</translation>
    </message>
    <message>
        <source>The watchdog time is too short</source>
        <translation>Время сторожевого таймера слишком мало</translation>
    </message>
    <message>
        <source>{part} of {function} has a watchdog time of {seen:duration}.</source>
        <translation>Время сторожевого таймера звена «{part}» функции «{function}» — {seen:duration}.</translation>
    </message>
    <message>
        <source>Its cycle needs at least {least:duration}.</source>
        <translation>Для его цикла нужно не менее {least:duration}.</translation>
    </message>
    <message>
        <source>It can run out on a healthy plant.</source>
        <translation>Таймер может сработать на исправной установке.</translation>
    </message>
    <message>
        <source>Raise the watchdog time, or shorten the cycles.</source>
        <translation>Увеличьте время сторожевого таймера или сократите циклы.</translation>
    </message>
    <message>
        <source>The watchdog time is longer than needed</source>
        <translation>Время сторожевого таймера больше необходимого</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: F_WD_Time should not be more than 30 % above the least, which is {least:duration}.</source>
        <translation>МЭК 61784-3-3: F_WD_Time не следует задавать более чем на 30 % выше минимума, равного {least:duration}.</translation>
    </message>
    <message>
        <source>A long watchdog time delays the response to a fault.</source>
        <translation>Большое время сторожевого таймера задерживает реакцию на неисправность.</translation>
    </message>
    <message>
        <source>Lower it, unless the channel&apos;s measured cycles need it.</source>
        <translation>Уменьшите его, если позволяют измеренные циклы канала.</translation>
    </message>
    <message>
        <source>The F-parameter description does not fit its CRC0</source>
        <translation>Описание F-параметров не соответствует своему CRC0</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: F_ParamDescCRC is {declared}, but the description gives {computed}.</source>
        <translation>{file}, строка {line}, модуль {module}: F_ParamDescCRC равен {declared}, а по описанию получается {computed}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: CRC0 covers the name, type, default and allowed values of each visible F-parameter.</source>
        <translation>МЭК 61784-3-3: CRC0 охватывает имя, тип, значение по умолчанию и допустимые значения каждого видимого F-параметра.</translation>
    </message>
    <message>
        <source>The file was edited or damaged after its maker released it.</source>
        <translation>Файл изменён или повреждён после выпуска изготовителем.</translation>
    </message>
    <message>
        <source>Get the file from its maker again. Do not commission with this one.</source>
        <translation>Заново получите файл у изготовителя. Не используйте этот файл при наладке.</translation>
    </message>
    <message>
        <source>The default F-parameters do not fit their CRC1</source>
        <translation>F-параметры по умолчанию не соответствуют своему CRC1</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: the default of F_Par_CRC is {declared}, but the other defaults give {computed}.</source>
        <translation>{file}, строка {line}, модуль {module}: F_Par_CRC по умолчанию равен {declared}, а по остальным значениям по умолчанию получается {computed}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: the default of F_Par_CRC is the CRC1 of the default record. A V2.6 file calculates it without F_CRC_Seed and F_Passivation.</source>
        <translation>МЭК 61784-3-3: значение F_Par_CRC по умолчанию — это CRC1 записи параметров по умолчанию. В файле V2.6 он рассчитывается без F_CRC_Seed и F_Passivation.</translation>
    </message>
    <message>
        <source>A default was changed without calculating CRC1 again.</source>
        <translation>Значение по умолчанию изменено без пересчёта CRC1.</translation>
    </message>
    <message>
        <source>Get the file from its maker again.</source>
        <translation>Заново получите файл у изготовителя.</translation>
    </message>
    <message>
        <source>The I/O layout does not fit its CRC</source>
        <translation>Структура ввода-вывода не соответствует своему CRC</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: F_IO_StructureDescCRC is {declared}, but the data items give {computed}.</source>
        <translation>{file}, строка {line}, модуль {module}: F_IO_StructureDescCRC равен {declared}, а по элементам данных получается {computed}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: this CRC covers the lengths and kinds of the safety data in both directions.</source>
        <translation>МЭК 61784-3-3: этот CRC охватывает длины и виды данных безопасности в обоих направлениях.</translation>
    </message>
    <message>
        <source>A data item was added, removed or changed after the file was released.</source>
        <translation>Элемент данных добавлен, удалён или изменён после выпуска файла.</translation>
    </message>
    <message>
        <source>Data type not allowed for safety data</source>
        <translation>Тип недопустим для данных безопасности</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: the {direction:phrase} data hold {type}.</source>
        <translation>{file}, строка {line}, модуль {module}: данные ({direction:phrase}) содержат {type}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3 allows Unsigned8, 16 and 32 as bits, Integer16, Float32 and Float32+Unsigned8; from structure version 2 also Integer32 and Unsigned8+Unsigned8.</source>
        <translation>МЭК 61784-3-3 допускает Unsigned8, 16 и 32 как биты, Integer16, Float32 и Float32+Unsigned8; начиная с версии структуры 2 — также Integer32 и Unsigned8+Unsigned8.</translation>
    </message>
    <message>
        <source>The item belongs in a standard submodule, or F_IO_StructureDescVersion is missing.</source>
        <translation>Элемент должен находиться в стандартном подмодуле, либо отсутствует F_IO_StructureDescVersion.</translation>
    </message>
    <message>
        <source>Ask the maker for a corrected file.</source>
        <translation>Запросите у изготовителя исправленный файл.</translation>
    </message>
    <message>
        <source>Safety data in the wrong order</source>
        <translation>Неверный порядок данных безопасности</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: in the {direction:phrase} data, {type} comes after {other}.</source>
        <translation>{file}, строка {line}, модуль {module}: в данных ({direction:phrase}) {type} идёт после {other}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3, 8.5.2, for support by every host: Float32+Unsigned8 first, then bits, then Integer16, then Float32.</source>
        <translation>МЭК 61784-3-3, 8.5.2, для поддержки любым хостом: сначала Float32+Unsigned8, затем биты, затем Integer16, затем Float32.</translation>
    </message>
    <message>
        <source>The module was made for one kind of host, or its data items were moved.</source>
        <translation>Модуль рассчитан на один вид хостов или его элементы данных переставлены.</translation>
    </message>
    <message>
        <source>Ask the maker whether your host supports this module.</source>
        <translation>Уточните у изготовителя, поддерживает ли ваш хост этот модуль.</translation>
    </message>
    <message>
        <source>Too much data for the CRC length</source>
        <translation>Слишком много данных для такой длины CRC</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: the {direction:phrase} data are {octets} octets long, with a CRC of {crc_octets} octets.</source>
        <translation>{file}, строка {line}, модуль {module}: длина данных ({direction:phrase}) в октетах — {octets}, длина CRC — {crc_octets}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: this CRC2 protects at most {limit} octets of data.</source>
        <translation>МЭК 61784-3-3: наибольшая длина данных в октетах, которую защищает этот CRC2, — {limit}.</translation>
    </message>
    <message>
        <source>F_CRC_Length does not fit the module.</source>
        <translation>F_CRC_Length не соответствует модулю.</translation>
    </message>
    <message>
        <source>Wrong safety trailer</source>
        <translation>Неверный концевик безопасности</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: {problem:phrase}.</source>
        <translation>{file}, строка {line}, модуль {module}: {problem:phrase}.</translation>
    </message>
    <message>
        <source>Each direction ends with exactly one trailer: 4 octets with a 3-octet CRC, 5 with a 4-octet CRC. F_CRC_Seed needs the 4-octet CRC.</source>
        <translation>Данные каждого направления должны заканчиваться ровно одним концевиком: 4 октета при 3-октетном CRC, 5 — при 4-октетном. Для F_CRC_Seed нужен 4-октетный CRC.</translation>
    </message>
    <message>
        <source>The I/O data and the F-parameters were taken from different PROFIsafe versions.</source>
        <translation>Данные ввода-вывода и F-параметры взяты из разных версий PROFIsafe.</translation>
    </message>
    <message>
        <source>The F-parameter description contradicts itself</source>
        <translation>Описание F-параметров противоречиво</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: {name}: {problem:phrase}.</source>
        <translation>{file}, строка {line}, модуль {module}: {name}: {problem:phrase}.</translation>
    </message>
    <message>
        <source>Each default is an allowed value, and F_Block_ID says which optional parameters the record holds.</source>
        <translation>Каждое значение по умолчанию должно быть допустимым, а F_Block_ID — указывать, какие необязательные параметры есть в записи параметров.</translation>
    </message>
    <message>
        <source>The file was edited by hand.</source>
        <translation>Файл правили вручную.</translation>
    </message>
    <message>
        <source>Ask the maker which is meant.</source>
        <translation>Уточните у изготовителя, что имелось в виду.</translation>
    </message>
    <message>
        <source>{file}, line {line}, module {module}: {what:phrase} was not checked, because {why:phrase}.</source>
        <translation>{file}, строка {line}, модуль {module}: проверка ({what:phrase}) не выполнена, так как {why:phrase}.</translation>
    </message>
    <message>
        <source>No verdict is based on a rule that could not be verified against real files or the standard.</source>
        <translation>Заключение не выносится по правилу, которое не удалось сверить с реальными файлами или стандартом.</translation>
    </message>
    <message>
        <source>The file uses a rare or newer construct.</source>
        <translation>В файле используется редкая или более новая конструкция.</translation>
    </message>
    <message>
        <source>Check the file with the PROFIsafe tool of its maker or of PI.</source>
        <translation>Проверьте файл инструментом PROFIsafe от его изготовителя или от PI.</translation>
    </message>
    <message>
        <source>Malformed frame</source>
        <translation>Некорректный кадр</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {octets}: {problem:phrase}.</source>
        <translation>Сторона «{sender:phrase}» передала {octets}: {problem:phrase}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: a frame is 68, a length of 4 to 253, four control octets and, in I format, one ASDU whose length fits its type and object count.</source>
        <translation>МЭК 60870-5-104: кадр состоит из октета 68, длины от 4 до 253, четырёх октетов поля управления и, в формате I, одного ASDU, длина которого соответствует его типу и числу объектов.</translation>
    </message>
    <message>
        <source>The sender uses the field sizes of IEC 60870-5-101, or has a fault in its protocol stack.</source>
        <translation>Отправитель использует размеры полей МЭК 60870-5-101 или в его стеке протокола есть ошибка.</translation>
    </message>
    <message>
        <source>Check the sender&apos;s field sizes: cause 2 octets, common address 2, object address 3.</source>
        <translation>Проверьте размеры полей у отправителя: причина передачи — 2 октета, общий адрес ASDU — 2, адрес объекта информации — 3.</translation>
    </message>
    <message>
        <source>Sequence number out of order</source>
        <translation>Нарушена последовательность порядковых номеров</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent N(S) {seen} where {expected} was due. No octet is missing from the capture here.</source>
        <translation>Сторона «{sender:phrase}» передала N(S) {seen} вместо ожидаемого {expected}. Пропусков в записи здесь нет.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: each I-frame&apos;s N(S) is one more than the last, modulo 32768. Otherwise the receiver closes the connection.</source>
        <translation>МЭК 60870-5-104: N(S) каждого I-кадра на единицу больше предыдущего по модулю 32768. Иначе получатель закрывает соединение.</translation>
    </message>
    <message>
        <source>The sender lost or repeated a frame internally, or reset its counter without reconnecting.</source>
        <translation>Отправитель потерял или повторил кадр из-за внутреннего сбоя либо сбросил счётчик без переподключения.</translation>
    </message>
    <message>
        <source>Look for a buffer overflow or a change-over in the sender&apos;s log. Interrogate, as data may be lost.</source>
        <translation>Поищите в журнале отправителя переполнение буфера или переключение на резерв. Выполните опрос: данные могли быть потеряны.</translation>
    </message>
    <message>
        <source>Wrong acknowledgement</source>
        <translation>Неверное подтверждение</translation>
    </message>
    <message>
        <source>The {sender:phrase} acknowledged with N(R) {seen}, but only {lowest} to {highest} was possible.</source>
        <translation>Сторона «{sender:phrase}» передала подтверждение с N(R) {seen}, а возможны были только значения от {lowest} до {highest}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: N(R) acknowledges only frames that were sent, and never goes back.</source>
        <translation>МЭК 60870-5-104: N(R) подтверждает только переданные кадры и никогда не идёт назад.</translation>
    </message>
    <message>
        <source>The sender kept its counters from an earlier connection, or counts wrongly.</source>
        <translation>Отправитель сохранил счётчики от прежнего соединения или ведёт счёт неверно.</translation>
    </message>
    <message>
        <source>Check that the sender sets its counters to 0 on each new connection.</source>
        <translation>Убедитесь, что отправитель обнуляет счётчики при каждом новом подключении.</translation>
    </message>
    <message>
        <source>Data on a stopped link</source>
        <translation>Данные в остановленном соединении</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent an {format}-frame {when:phrase}.</source>
        <translation>Сторона «{sender:phrase}» передала {format}-кадр {when:phrase}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: a connection carries only U-frames until STARTDT is confirmed, and again once STOPDT is.</source>
        <translation>МЭК 60870-5-104: до подтверждения STARTDT и после подтверждения STOPDT по соединению передаются только U-кадры.</translation>
    </message>
    <message>
        <source>The sender does not wait for STARTDT, or takes a standby connection for the active one.</source>
        <translation>Отправитель не ждёт STARTDT или принимает резервное соединение за активное.</translation>
    </message>
    <message>
        <source>Check the STARTDT and redundancy settings of the sender.</source>
        <translation>Проверьте у отправителя настройки STARTDT и резервирования.</translation>
    </message>
    <message>
        <source>No acknowledgement within t1</source>
        <translation>Нет подтверждения в течение t1</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {what:phrase} and had no answer after {waited:duration}.</source>
        <translation>Сторона «{sender:phrase}» передала {what:phrase} и не получила ответа за {waited:duration}.</translation>
    </message>
    <message>
        <source>t1 is {limit:duration} ({basis:phrase}). When it runs out, the sender closes the connection.</source>
        <translation>t1 = {limit:duration} ({basis:phrase}). По его истечении отправитель закрывает соединение.</translation>
    </message>
    <message>
        <source>The receiver has hung or is unreachable, or its t2 is not shorter than the sender&apos;s t1.</source>
        <translation>Получатель завис или недоступен, либо его t2 не меньше t1 отправителя.</translation>
    </message>
    <message>
        <source>Check the receiver and the network, and compare t1 and t2 on both sides.</source>
        <translation>Проверьте получателя и сеть, сравните t1 и t2 на обеих сторонах.</translation>
    </message>
    <message>
        <source>Too many frames unacknowledged</source>
        <translation>Слишком много неподтверждённых кадров</translation>
    </message>
    <message>
        <source>The {sender:phrase} had {seen} I-frames unacknowledged.</source>
        <translation>Неподтверждённых I-кадров у стороны «{sender:phrase}»: {seen}.</translation>
    </message>
    <message>
        <source>k is {limit} ({basis:phrase}). At k frames the sender waits for an acknowledgement.</source>
        <translation>k = {limit} ({basis:phrase}). Передав k кадров, отправитель должен ждать подтверждения.</translation>
    </message>
    <message>
        <source>The sender is set to a larger k, or ignores it.</source>
        <translation>У отправителя задано большее k, или он его не учитывает.</translation>
    </message>
    <message>
        <source>Compare k on the sender with w on the receiver and with what was agreed.</source>
        <translation>Сравните k отправителя с w получателя и с согласованными значениями.</translation>
    </message>
    <message>
        <source>Acknowledgement after more than w frames</source>
        <translation>Подтверждение после более чем w кадров</translation>
    </message>
    <message>
        <source>The {receiver:phrase} left {seen} I-frames unacknowledged for more than {waited:duration}.</source>
        <translation>Сторона «{receiver:phrase}» не подтверждала I-кадры дольше {waited:duration}; кадров: {seen}.</translation>
    </message>
    <message>
        <source>w is {limit} (as agreed). At w frames the receiver acknowledges at once.</source>
        <translation>w = {limit} (как согласовано). Приняв w кадров, получатель должен сразу подтвердить их.</translation>
    </message>
    <message>
        <source>The receiver is set to a larger w.</source>
        <translation>У получателя задано большее w.</translation>
    </message>
    <message>
        <source>Set the receiver&apos;s w to at most two thirds of the sender&apos;s k.</source>
        <translation>Задайте w получателя не более двух третей k отправителя.</translation>
    </message>
    <message>
        <source>Acknowledgement later than t2</source>
        <translation>Подтверждение позже t2</translation>
    </message>
    <message>
        <source>The {receiver:phrase} acknowledged an I-frame only after {waited:duration}.</source>
        <translation>Сторона «{receiver:phrase}» подтвердила I-кадр только через {waited:duration}.</translation>
    </message>
    <message>
        <source>t2 is {limit:duration} (as agreed). When it runs out, the receiver acknowledges.</source>
        <translation>t2 = {limit:duration} (как согласовано). Когда он истекает, получатель передаёт подтверждение.</translation>
    </message>
    <message>
        <source>The receiver is set to a longer t2, or is overloaded.</source>
        <translation>У получателя задан больший t2, или он перегружен.</translation>
    </message>
    <message>
        <source>Set the receiver&apos;s t2 well below the sender&apos;s t1.</source>
        <translation>Задайте t2 получателя заметно меньше, чем t1 отправителя.</translation>
    </message>
    <message>
        <source>Idle link not tested</source>
        <translation>Простаивающее соединение не тестируется</translation>
    </message>
    <message>
        <source>Neither side sent a frame for {waited:duration}.</source>
        <translation>Ни одна из сторон не передавала кадров {waited:duration}.</translation>
    </message>
    <message>
        <source>t3 is {limit:duration} (as agreed). After that much silence a side sends TESTFR.</source>
        <translation>t3 = {limit:duration} (как согласовано). После такой паузы сторона передаёт TESTFR.</translation>
    </message>
    <message>
        <source>Test frames are switched off, or t3 is longer on both sides.</source>
        <translation>Тестовые кадры отключены, или на обеих сторонах задан больший t3.</translation>
    </message>
    <message>
        <source>Check t3 on both sides. Without test frames a dead link goes unnoticed.</source>
        <translation>Проверьте t3 на обеих сторонах. Без тестовых кадров потеря связи остаётся незамеченной.</translation>
    </message>
    <message>
        <source>Command refused</source>
        <translation>Команда отклонена</translation>
    </message>
    <message>
        <source>The {sender:phrase} refused {type_name} (type {type}) for common address {common_address}, object {address}: {why:phrase} (cause {cause}).</source>
        <translation>Сторона «{sender:phrase}» отклонила {type_name} (тип {type}), общий адрес ASDU {common_address}, объект {address}: {why:phrase} (причина передачи {cause}).</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: a request that is carried out is confirmed with cause 7 and the P/N bit clear.</source>
        <translation>МЭК 60870-5-104: выполняемый запрос подтверждается с причиной передачи 7 и сброшенным битом P/N.</translation>
    </message>
    <message>
        <source>The two sides&apos; signal lists differ, or the station is in local mode, interlocked, or wants a select first.</source>
        <translation>Перечни сигналов сторон различаются, либо станция в режиме местного управления, заблокирована или требует предварительного выбора.</translation>
    </message>
    <message>
        <source>Compare the addresses and types on both sides, then the station&apos;s control mode.</source>
        <translation>Сравните адреса и типы на обеих сторонах, затем проверьте режим управления станции.</translation>
    </message>
    <message>
        <source>Command not answered</source>
        <translation>Нет ответа на команду</translation>
    </message>
    <message>
        <source>{type_name} (type {type}) for common address {common_address}, object {address} had no answer after {waited:duration}.</source>
        <translation>На {type_name} (тип {type}), общий адрес ASDU {common_address}, объект {address}, не было ответа в течение {waited:duration}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: an activation is confirmed or refused. Only a time-tagged command that arrives too late may go unanswered.</source>
        <translation>МЭК 60870-5-104: активация подтверждается или отклоняется. Без ответа может остаться только опоздавшая команда с меткой времени.</translation>
    </message>
    <message>
        <source>The station ignores unknown addresses, or the two clocks differ by more than the allowed command delay.</source>
        <translation>Станция игнорирует неизвестные адреса, или часы сторон расходятся больше допустимой задержки команды.</translation>
    </message>
    <message>
        <source>Compare the addresses on both sides and, for time-tagged commands, the clocks and time zones.</source>
        <translation>Сравните адреса на обеих сторонах, а для команд с меткой времени — также часы и часовые пояса.</translation>
    </message>
    <message>
        <source>Interrogation not finished</source>
        <translation>Опрос не завершён</translation>
    </message>
    <message>
        <source>{type_name} of common address {common_address} brought {objects} objects and no termination: {why:phrase}.</source>
        <translation>На {type_name} с общим адресом ASDU {common_address} получено объектов: {objects}, но завершения активации нет: {why:phrase}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: an interrogation is confirmed (cause 7), answered, and terminated (cause 10).</source>
        <translation>МЭК 60870-5-104: за опросом следуют подтверждение (причина передачи 7), данные и завершение (причина передачи 10).</translation>
    </message>
    <message>
        <source>The station waits for a device behind it, does not know the common address, or sends no termination.</source>
        <translation>Станция ждёт нижестоящее устройство, не знает этого общего адреса ASDU или не передаёт завершение активации.</translation>
    </message>
    <message>
        <source>Check the common address and the devices behind the station. The master&apos;s picture may be incomplete.</source>
        <translation>Проверьте общий адрес ASDU и нижестоящие устройства станции. Данные контролирующей станции могут быть неполными.</translation>
    </message>
    <message>
        <source>Numbering does not begin at 0</source>
        <translation>Нумерация начинается не с 0</translation>
    </message>
    <message>
        <source>The first I-frame of the {sender:phrase} on a new connection has N(S) {seen}. Checking goes on from there.</source>
        <translation>Первый I-кадр стороны «{sender:phrase}» в новом соединении имеет N(S) {seen}. Проверка продолжается с этого номера.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: both sides count from 0 on each new connection.</source>
        <translation>МЭК 60870-5-104: в каждом новом соединении обе стороны ведут счёт с 0.</translation>
    </message>
    <message>
        <source>The device is known to count from 1, or kept its counter from an earlier connection.</source>
        <translation>Известная особенность устройства — счёт с 1, или оно сохранило счётчик от прежнего соединения.</translation>
    </message>
    <message>
        <source>Nothing, while the other side accepts it. A strict one closes the connection.</source>
        <translation>Ничего, пока другая сторона это допускает. При строгой проверке она закроет соединение.</translation>
    </message>
    <message>
        <source>Type of the serial standard</source>
        <translation>Тип из стандарта для последовательных линий</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {type_name} (type {type}).</source>
        <translation>Сторона «{sender:phrase}» передала {type_name} (тип {type}).</translation>
    </message>
    <message>
        <source>This type belongs to IEC 60870-5-101 and is not allowed in IEC 60870-5-104.</source>
        <translation>Этот тип относится к МЭК 60870-5-101 и не допускается в МЭК 60870-5-104.</translation>
    </message>
    <message>
        <source>A gateway passes frames of a serial line on unchanged.</source>
        <translation>Шлюз пересылает кадры последовательной линии без изменений.</translation>
    </message>
    <message>
        <source>Have the gateway convert to the types with a full time tag.</source>
        <translation>Настройте в шлюзе преобразование в типы с полной меткой времени.</translation>
    </message>
    <message>
        <source>SQ bit on a type that has none</source>
        <translation>Бит SQ в типе, где он не предусмотрен</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {type_name} (type {type}) with SQ=1. It was decoded as a sequence.</source>
        <translation>Сторона «{sender:phrase}» передала {type_name} (тип {type}) с SQ=1. Блок разобран как последовательность.</translation>
    </message>
    <message>
        <source>SQ=1 is defined for types 1, 3, 5, 7, 9, 11, 13, 15, 20, 21 and 126.</source>
        <translation>SQ=1 определён для типов 1, 3, 5, 7, 9, 11, 13, 15, 20, 21 и 126.</translation>
    </message>
    <message>
        <source>The sender packs neighbouring addresses whatever their type.</source>
        <translation>Отправитель упаковывает соседние адреса независимо от их типа.</translation>
    </message>
    <message>
        <source>Check that the receiver reads these objects, or switch the packing off.</source>
        <translation>Убедитесь, что получатель читает эти объекты, или отключите упаковку.</translation>
    </message>
    <message>
        <source>Unusual cause for the type</source>
        <translation>Необычная для типа причина передачи</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {type_name} (type {type}) with cause {cause} ({cause_name:phrase}).</source>
        <translation>Сторона «{sender:phrase}» передала {type_name} (тип {type}) с причиной передачи {cause} ({cause_name:phrase}).</translation>
    </message>
    <message>
        <source>The type-by-cause table of IEC 60870-5-104 does not list this pair. Interrogations, for one, are answered without time tags.</source>
        <translation>В таблице типов и причин передачи МЭК 60870-5-104 такой пары нет. Например, на опрос отвечают без меток времени.</translation>
    </message>
    <message>
        <source>The sender uses one type for a point whatever the cause.</source>
        <translation>Отправитель использует для точки один тип при любой причине передачи.</translation>
    </message>
    <message>
        <source>Check that the receiver accepts it, and that both sides have agreed on it.</source>
        <translation>Убедитесь, что получатель это принимает и что стороны это согласовали.</translation>
    </message>
    <message>
        <source>Reserved type</source>
        <translation>Зарезервированный тип</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent type {type}. Its objects were not checked.</source>
        <translation>Сторона «{sender:phrase}» передала тип {type}. Его объекты не проверялись.</translation>
    </message>
    <message>
        <source>The standard assigns no meaning to this type id. Private types are 128 to 255.</source>
        <translation>Стандарт не определяет этот идентификатор типа. Частные типы — от 128 до 255.</translation>
    </message>
    <message>
        <source>The sender uses an extension of its own, or has a fault.</source>
        <translation>Отправитель использует собственное расширение или неисправен.</translation>
    </message>
    <message>
        <source>Ask the maker of the sender what this type holds.</source>
        <translation>Узнайте у изготовителя передающего устройства, что содержит этот тип.</translation>
    </message>
    <message>
        <source>Private type</source>
        <translation>Частный тип</translation>
    </message>
    <message>
        <source>The layout of types 128 to 255 is agreed between the two sides.</source>
        <translation>Структуру типов от 128 до 255 стороны согласуют между собой.</translation>
    </message>
    <message>
        <source>The devices use a maker&apos;s extension.</source>
        <translation>Устройства используют расширение изготовителя.</translation>
    </message>
    <message>
        <source>Check that the receiver knows this type.</source>
        <translation>Убедитесь, что получатель знает этот тип.</translation>
    </message>
    <message>
        <source>Impossible time tag</source>
        <translation>Невозможная метка времени</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent the time {time} for common address {common_address}, object {address}, and did not mark it invalid.</source>
        <translation>Сторона «{sender:phrase}» передала время {time} (общий адрес ASDU {common_address}, объект {address}) и не пометила его как недействительное.</translation>
    </message>
    <message>
        <source>A time tag holds a real date and time, or has its IV bit set.</source>
        <translation>Метка времени содержит существующие дату и время, либо в ней установлен бит IV.</translation>
    </message>
    <message>
        <source>The sender&apos;s clock was never set, or it fills in the fields wrongly.</source>
        <translation>Часы отправителя не были установлены, или он неверно заполняет поля.</translation>
    </message>
    <message>
        <source>Synchronise the sender&apos;s clock, and check its time tags again.</source>
        <translation>Синхронизируйте часы отправителя и снова проверьте его метки времени.</translation>
    </message>
    <message>
        <source>The link was down</source>
        <translation>Был перерыв связи</translation>
    </message>
    <message>
        <source>The link was {state:phrase} and carried no data for {duration:duration}.</source>
        <translation>Соединение было в состоянии «{state:phrase}» и не передавало данных {duration:duration}.</translation>
    </message>
    <message>
        <source>A link that has been running goes on running, or is closed in order.</source>
        <translation>Работающее соединение продолжает работать или закрывается штатно.</translation>
    </message>
    <message>
        <source>A device restarted or lost power, a cable or switch failed, or a firewall dropped the connection.</source>
        <translation>Устройство перезапустилось или потеряло питание, отказал кабель или коммутатор, либо межсетевой экран разорвал соединение.</translation>
    </message>
    <message>
        <source>Compare the time with the logs of both devices and of the network between them.</source>
        <translation>Сопоставьте это время с журналами обоих устройств и сети между ними.</translation>
    </message>
    <message>
        <source>The link keeps dropping</source>
        <translation>Связь постоянно прерывается</translation>
    </message>
    <message>
        <source>The link went down {outages} times within {duration:duration}.</source>
        <translation>Перерывов связи за {duration:duration}: {outages}.</translation>
    </message>
    <message>
        <source>A healthy link stays up for days.</source>
        <translation>Исправное соединение работает сутками без перерывов.</translation>
    </message>
    <message>
        <source>One side closes the connection because of a protocol error or a time-out, or two masters compete for one connection.</source>
        <translation>Одна из сторон закрывает соединение из-за ошибки протокола или тайм-аута, либо две контролирующие станции борются за одно соединение.</translation>
    </message>
    <message>
        <source>Look at the last frames before each outage, and at who closes the connection.</source>
        <translation>Посмотрите последние кадры перед каждым перерывом связи и выясните, кто закрывает соединение.</translation>
    </message>
    <message>
        <source>A connection was refused</source>
        <translation>В соединении отказано</translation>
    </message>
    <message>
        <source>{server} refused a connection from {client}.</source>
        <translation>Сервер {server} отклонил соединение от {client}.</translation>
    </message>
    <message>
        <source>The server accepts connections on this port.</source>
        <translation>Сервер принимает соединения на этом порту.</translation>
    </message>
    <message>
        <source>The service is not running, has no free connection, or admits only listed addresses.</source>
        <translation>Служба не запущена, не имеет свободных соединений или допускает только адреса из списка.</translation>
    </message>
    <message>
        <source>Check the port, the list of allowed clients and the number of connections in the server&apos;s settings.</source>
        <translation>Проверьте в настройках сервера порт, список разрешённых клиентов и число соединений.</translation>
    </message>
    <message>
        <source>A connection attempt got no answer</source>
        <translation>Нет ответа на попытку соединения</translation>
    </message>
    <message>
        <source>{client} tried again and again to connect to {server}, and nothing came back.</source>
        <translation>Клиент {client} многократно пытался соединиться с {server}, но ответа не было.</translation>
    </message>
    <message>
        <source>The server answers a connection request, if only to refuse it.</source>
        <translation>Сервер отвечает на запрос соединения хотя бы отказом.</translation>
    </message>
    <message>
        <source>The device is off, the address is wrong, or a firewall drops the packets. It may also be that the capture lacks the return direction.</source>
        <translation>Устройство выключено, адрес неверен, или межсетевой экран отбрасывает пакеты. Возможно также, что в записи трафика нет обратного направления.</translation>
    </message>
    <message>
        <source>Check power, cable, address and routes, and ping the server from the client.</source>
        <translation>Проверьте питание, кабель, адрес и маршруты, выполните ping сервера с клиента.</translation>
    </message>
    <message>
        <source>A phase seems to be missing</source>
        <translation>Похоже, пропала фаза</translation>
    </message>
    <message>
        <source>{device} measures {values}.</source>
        <translation>Измерения {device}: {values}.</translation>
    </message>
    <message>
        <source>No voltage below half of the highest, and under load no current below 2 % of the highest.</source>
        <translation>Нет напряжений ниже половины наибольшего, а под нагрузкой нет токов ниже 2 % от наибольшего.</translation>
    </message>
    <message>
        <source>A blown fuse, an open terminal, or a current transformer that is still shorted.</source>
        <translation>Перегорел предохранитель, разомкнута клемма, или не снята закоротка с трансформатора тока.</translation>
    </message>
    <message>
        <source>Measure that phase at the transducer&apos;s terminals. A load on one or two phases looks the same.</source>
        <translation>Выполните измерение в этой фазе на клеммах преобразователя. Одно- или двухфазная нагрузка выглядит так же.</translation>
    </message>
    <message>
        <source>The phases are unbalanced</source>
        <translation>Несимметрия фаз</translation>
    </message>
    <message>
        <source>Voltages within 4 % of their mean, and currents within 30 %. These are rules of thumb.</source>
        <translation>Напряжения отличаются от среднего не более чем на 4 %, токи — на 30 %. Это ориентировочные пределы.</translation>
    </message>
    <message>
        <source>An uneven load, a poor neutral, or transformers with different ratios.</source>
        <translation>Неравномерная нагрузка, плохой контакт нейтрали или разные коэффициенты трансформации.</translation>
    </message>
    <message>
        <source>Compare with a clamp meter, and check the transformers&apos; plates.</source>
        <translation>Сравните с показаниями токовых клещей и проверьте таблички трансформаторов.</translation>
    </message>
    <message>
        <source>One phase&apos;s power is reversed</source>
        <translation>Обратная мощность в одной фазе</translation>
    </message>
    <message>
        <source>Active power flows the same way in all three phases.</source>
        <translation>Направление активной мощности одинаково во всех трёх фазах.</translation>
    </message>
    <message>
        <source>A current transformer is connected backwards, or belongs to another phase than its voltage.</source>
        <translation>Трансформатор тока включён с обратной полярностью, или ток и напряжение взяты от разных фаз.</translation>
    </message>
    <message>
        <source>Check the polarity and phase of that transformer, and whether the map&apos;s powers are really signed.</source>
        <translation>Проверьте полярность и фазу этого трансформатора, а также действительно ли мощности в карте регистров имеют знак.</translation>
    </message>
    <message>
        <source>Modbus: the lengths and counts in a frame agree with each other, and an RTU frame ends with its CRC.</source>
        <translation>Modbus: длины и количества в кадре согласуются между собой, а кадр RTU заканчивается своим CRC.</translation>
    </message>
    <message>
        <source>One side speaks Modbus TCP and the other RTU, the serial line behind a gateway is noisy, or the sender has a fault.</source>
        <translation>Одна сторона использует Modbus TCP, а другая RTU, на последовательной линии за шлюзом помехи, или отправитель неисправен.</translation>
    </message>
    <message>
        <source>Check the framing mode on both sides, and the speed, parity and termination of any serial line.</source>
        <translation>Проверьте формат кадров на обеих сторонах, а если есть последовательная линия — её скорость, чётность и согласующие резисторы.</translation>
    </message>
    <message>
        <source>Exception answer</source>
        <translation>Ответ с исключением</translation>
    </message>
    <message>
        <source>Unit {unit} answered function {function} ({function_name:phrase}) for address {address}, count {quantity}, with exception {exception}: {exception_name:phrase}.</source>
        <translation>Устройство {unit} ответило на функцию {function} ({function_name:phrase}), адрес {address}, количество {quantity}, исключением {exception}: {exception_name:phrase}.</translation>
    </message>
    <message>
        <source>Modbus: a request that the device can serve gets a normal answer.</source>
        <translation>Modbus: на запрос, который устройство может выполнить, приходит обычный ответ.</translation>
    </message>
    <message>
        <source>The register map in the client does not fit the device, or the device or its gateway has a fault.</source>
        <translation>Карта регистров клиента не соответствует устройству, либо неисправно устройство или его шлюз.</translation>
    </message>
    <message>
        <source>Compare function, address and count with the device&apos;s manual. Addresses on the wire count from 0.</source>
        <translation>Сверьте функцию, адрес и количество с руководством устройства. Адреса в кадрах отсчитываются от 0.</translation>
    </message>
    <message>
        <source>Unit {unit} answered function {function} ({function_name:phrase}) with exception {exception}: {exception_name:phrase}.</source>
        <translation>Устройство {unit} ответило на функцию {function} ({function_name:phrase}) исключением {exception}: {exception_name:phrase}.</translation>
    </message>
    <message>
        <source>The device does not offer what was asked, or the device or its gateway has a fault.</source>
        <translation>Устройство не поддерживает запрошенное, либо неисправно оно само или его шлюз.</translation>
    </message>
    <message>
        <source>Compare the request with the device&apos;s manual.</source>
        <translation>Сверьте запрос с руководством устройства.</translation>
    </message>
    <message>
        <source>Request not answered</source>
        <translation>Нет ответа на запрос</translation>
    </message>
    <message>
        <source>Unit {unit} did not answer function {function} ({function_name:phrase}): {why:phrase} after {waited:duration}.</source>
        <translation>Устройство {unit} не ответило на функцию {function} ({function_name:phrase}): спустя {waited:duration} {why:phrase}.</translation>
    </message>
    <message>
        <source>Modbus: every request but a broadcast gets an answer or an exception.</source>
        <translation>Modbus: на каждый запрос, кроме широковещательного, приходит ответ или исключение.</translation>
    </message>
    <message>
        <source>The unit id is wrong, or the device is off, overloaded or cut off from its gateway.</source>
        <translation>Адрес устройства неверен, либо оно выключено, перегружено или потеряло связь со шлюзом.</translation>
    </message>
    <message>
        <source>Check the unit id, and the power and serial wiring of the device.</source>
        <translation>Проверьте адрес устройства, его питание и подключение последовательной линии.</translation>
    </message>
    <message>
        <source>Late answer</source>
        <translation>Запоздавший ответ</translation>
    </message>
    <message>
        <source>Unit {unit} answered function {function} ({function_name:phrase}) after {waited:duration}, {why:phrase}.</source>
        <translation>Устройство {unit} ответило на функцию {function} ({function_name:phrase}) через {waited:duration}, {why:phrase}.</translation>
    </message>
    <message>
        <source>An answer comes before the client&apos;s time-out. The time-out is not on the wire, so it is judged from what the client does.</source>
        <translation>Ответ приходит до истечения тайм-аута клиента. Тайм-аут по сети не передаётся, поэтому оценивается по поведению клиента.</translation>
    </message>
    <message>
        <source>The device or its serial line is slow or shared, or the client&apos;s time-out is too short.</source>
        <translation>Устройство или его последовательная линия работают медленно или заняты другими клиентами, либо тайм-аут клиента слишком мал.</translation>
    </message>
    <message>
        <source>Lengthen the client&apos;s time-out, or poll less often.</source>
        <translation>Увеличьте тайм-аут клиента или опрашивайте реже.</translation>
    </message>
    <message>
        <source>Answer does not fit its request</source>
        <translation>Ответ не соответствует запросу</translation>
    </message>
    <message>
        <source>Unit {unit} answered function {function} ({function_name:phrase}) for address {address}, count {quantity}, with {octets}. No values were taken from it.</source>
        <translation>Ответ устройства {unit} на функцию {function} ({function_name:phrase}), адрес {address}, количество {quantity}: {octets}. Значения из него не взяты.</translation>
    </message>
    <message>
        <source>Modbus: the answer to a read holds as many values as were asked for, and the answer to a write repeats its address and count.</source>
        <translation>Modbus: ответ на чтение содержит столько значений, сколько запрошено, а ответ на запись повторяет её адрес и количество.</translation>
    </message>
    <message>
        <source>The device cuts the answer short where it should send an exception, or a gateway mixes up answers.</source>
        <translation>Устройство укорачивает ответ вместо передачи исключения, или шлюз путает ответы.</translation>
    </message>
    <message>
        <source>Compare address and count with the device&apos;s manual, and check what the client makes of such an answer.</source>
        <translation>Сверьте адрес и количество с руководством устройства и проверьте, как клиент обрабатывает такой ответ.</translation>
    </message>
    <message>
        <source>Answer without a request</source>
        <translation>Ответ без запроса</translation>
    </message>
    <message>
        <source>An answer from unit {unit} to function {function} fits no request: {why:phrase}.</source>
        <translation>Ответ устройства {unit} на функцию {function} не подходит ни к одному запросу: {why:phrase}.</translation>
    </message>
    <message>
        <source>Modbus: an answer repeats the transaction id, unit and function of one open request.</source>
        <translation>Modbus: ответ повторяет идентификатор транзакции, адрес устройства и функцию одного из ожидающих запросов.</translation>
    </message>
    <message>
        <source>A gateway mixes up the answers of several clients, or two devices share a unit id.</source>
        <translation>Шлюз путает ответы разным клиентам, или у двух устройств одинаковый адрес.</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s settings for several clients, and that each unit id is used once.</source>
        <translation>Проверьте настройки шлюза для работы с несколькими клиентами и убедитесь, что адреса устройств не повторяются.</translation>
    </message>
    <message>
        <source>F-addresses used twice</source>
        <translation>F-адреса повторяются</translation>
    </message>
    <message>
        <source>{module} has the same F_Source_Add and F_Dest_Add ({source} and {destination}) as {other}.</source>
        <translation>{module}: те же F_Source_Add и F_Dest_Add ({source} и {destination}), что и у {other}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: the two addresses together name one safety connection.</source>
        <translation>МЭК 61784-3-3: пара этих адресов обозначает одно безопасное соединение.</translation>
    </message>
    <message>
        <source>The module was added or copied and still has its default address.</source>
        <translation>Модуль добавлен или скопирован и сохранил адрес по умолчанию.</translation>
    </message>
    <message>
        <source>Assign a range of addresses, and set each on its device.</source>
        <translation>Назначьте диапазон адресов и установите каждый адрес на его устройстве.</translation>
    </message>
    <message>
        <source>F_Dest_Add used twice</source>
        <translation>F_Dest_Add повторяется</translation>
    </message>
    <message>
        <source>{module} has the same F_Dest_Add ({destination}) as {other}, with another F_Source_Add.</source>
        <translation>{module}: тот же F_Dest_Add ({destination}), что и у {other}, при другом F_Source_Add.</translation>
    </message>
    <message>
        <source>A device that compares only its own address cannot tell these two connections apart.</source>
        <translation>Устройство, которое сверяет только собственный адрес, не различит эти два соединения.</translation>
    </message>
    <message>
        <source>The ranges of two hosts overlap.</source>
        <translation>Диапазоны двух хостов пересекаются.</translation>
    </message>
    <message>
        <source>Give each host its own range, unless both manuals say that the source address is compared too.</source>
        <translation>Выделите каждому хосту свой диапазон, если только в обоих руководствах не сказано, что сверяется и адрес источника.</translation>
    </message>
    <message>
        <source>F-parameter out of range</source>
        <translation>F-параметр вне диапазона</translation>
    </message>
    <message>
        <source>{module}: {name} is {value}.</source>
        <translation>{module}: {name} = {value}.</translation>
    </message>
    <message>
        <source>Allowed: {allowed}.</source>
        <translation>Допустимо: {allowed}.</translation>
    </message>
    <message>
        <source>The device file&apos;s default is only a placeholder.</source>
        <translation>Значение по умолчанию в файле описания устройства — лишь заглушка.</translation>
    </message>
    <message>
        <source>Enter an allowed value.</source>
        <translation>Введите допустимое значение.</translation>
    </message>
    <message>
        <source>iParameters are not protected</source>
        <translation>i-параметры не защищены</translation>
    </message>
    <message>
        <source>{module}: F_iPar_CRC is 0.</source>
        <translation>{module}: F_iPar_CRC = 0.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: 0 means test mode, in which the device does not compare its iParameters with this CRC.</source>
        <translation>МЭК 61784-3-3: 0 означает тестовый режим, в котором устройство не сверяет свои i-параметры с этим CRC.</translation>
    </message>
    <message>
        <source>The value from the maker&apos;s tool has not been entered yet.</source>
        <translation>Значение из программы изготовителя ещё не введено.</translation>
    </message>
    <message>
        <source>Enter the F_iPar_CRC that the maker&apos;s tool shows.</source>
        <translation>Введите F_iPar_CRC, который показывает программа изготовителя.</translation>
    </message>
    <message>
        <source>The device file is faulty</source>
        <translation>Ошибка в файле описания устройства</translation>
    </message>
    <message>
        <source>{module} comes from {file}, which fails its checks ({code}).</source>
        <translation>Модуль {module} взят из файла {file}, который не проходит проверку ({code}).</translation>
    </message>
    <message>
        <source>F-parameters are set from a file that is as its maker released it.</source>
        <translation>F-параметры задаются по файлу в том виде, в каком его выпустил изготовитель.</translation>
    </message>
    <message>
        <source>The file was edited or damaged.</source>
        <translation>Файл изменён или повреждён.</translation>
    </message>
    <message>
        <source>Get the file from its maker again, and add the module from that.</source>
        <translation>Заново получите файл у изготовителя и добавьте модуль из него.</translation>
    </message>
    <message>
        <source>The plan has changed since it was signed</source>
        <translation>План изменён после подписания</translation>
    </message>
    <message>
        <source>The signature is now {signature}.</source>
        <translation>Текущая подпись: {signature}.</translation>
    </message>
    <message>
        <source>{user} signed it as {signed} on {time} UTC.</source>
        <translation>Подписано {time} UTC пользователем {user}, подпись: {signed}.</translation>
    </message>
    <message>
        <source>F-parameters or modules were changed afterwards.</source>
        <translation>После этого были изменены F-параметры или модули.</translation>
    </message>
    <message>
        <source>Read the audit trail, then sign the plan again.</source>
        <translation>Просмотрите журнал изменений, затем подпишите план заново.</translation>
    </message>
    <message>
        <source>Request refused</source>
        <translation>Запрос отклонён</translation>
    </message>
    <message>
        <source>A {operation:phrase} request was answered with the status {status}.</source>
        <translation>На запрос «{operation:phrase}» получен ответ со статусом {status}.</translation>
    </message>
    <message>
        <source>A device accepts the connection and the records of its controller.</source>
        <translation>Устройство принимает соединение и записи параметров от своего контроллера.</translation>
    </message>
    <message>
        <source>The configuration does not fit the device, or another controller holds it.</source>
        <translation>Конфигурация не соответствует устройству, или оно занято другим контроллером.</translation>
    </message>
    <message>
        <source>Look the status up in the device&apos;s manual, and compare the configured modules with the real ones.</source>
        <translation>Найдите статус в руководстве устройства и сравните модули в конфигурации с установленными.</translation>
    </message>
    <message>
        <source>Connection aborted</source>
        <translation>Соединение прервано</translation>
    </message>
    <message>
        <source>The {sender:phrase} aborted the connection: {why:phrase} (status {status}).</source>
        <translation>Сторона «{sender:phrase}» прервала соединение: {why:phrase} (статус {status}).</translation>
    </message>
    <message>
        <source>A connection lasts until its controller releases it.</source>
        <translation>Соединение существует, пока его не закроет контроллер.</translation>
    </message>
    <message>
        <source>Cyclic frames or alarm acknowledgements did not arrive in time, or one side restarted.</source>
        <translation>Циклические кадры или подтверждения тревог не пришли вовремя, либо одна из сторон перезапустилась.</translation>
    </message>
    <message>
        <source>Check the cable and the switches between the two, and the update time against the watchdog factor.</source>
        <translation>Проверьте кабель и коммутаторы между сторонами, сопоставьте время обновления с множителем сторожевого таймера.</translation>
    </message>
    <message>
        <source>Cyclic data stopped</source>
        <translation>Циклические данные прекратились</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent no cyclic frame for {pause:duration}, while the other side went on.</source>
        <translation>Сторона «{sender:phrase}» не передавала циклических кадров {pause:duration}, а другая продолжала передачу.</translation>
    </message>
    <message>
        <source>Both sides send in every cycle.</source>
        <translation>Обе стороны передают в каждом цикле.</translation>
    </message>
    <message>
        <source>It has failed or lost its link.</source>
        <translation>Эта сторона отказала или потеряла связь.</translation>
    </message>
    <message>
        <source>Check its power and its cable.</source>
        <translation>Проверьте её питание и кабель.</translation>
    </message>
    <message>
        <source>Cycles are missing</source>
        <translation>Пропущены циклы</translation>
    </message>
    <message>
        <source>The cycle counter of the {sender:phrase} shows {cycles} missing frames here.</source>
        <translation>По счётчику циклов стороны «{sender:phrase}» здесь пропущено кадров: {cycles}.</translation>
    </message>
    <message>
        <source>One frame in every cycle of {cycle:duration}.</source>
        <translation>Один кадр в каждом цикле длительностью {cycle:duration}.</translation>
    </message>
    <message>
        <source>They were lost on the wire, or only by the capture; a capture cannot tell which.</source>
        <translation>Кадры потеряны в сети или только при записи трафика; по самой записи этого не определить.</translation>
    </message>
    <message>
        <source>Compare with the error counters of the switch ports.</source>
        <translation>Сравните со счётчиками ошибок на портах коммутаторов.</translation>
    </message>
    <message>
        <source>The provider reports trouble</source>
        <translation>Поставщик данных сообщает о неполадке</translation>
    </message>
    <message>
        <source>The data status of the {sender:phrase} says: {what:phrase}.</source>
        <translation>Статус данных стороны «{sender:phrase}»: {what:phrase}.</translation>
    </message>
    <message>
        <source>A running provider sends valid data, in the state run and without a problem.</source>
        <translation>Работающий поставщик передаёт действительные данные в состоянии «работа» и без признака неполадки.</translation>
    </message>
    <message>
        <source>The controller was stopped, or the device has a diagnosis pending.</source>
        <translation>Контроллер остановлен, или у устройства есть активное диагностическое сообщение.</translation>
    </message>
    <message>
        <source>Read the device&apos;s diagnosis.</source>
        <translation>Прочитайте диагностику устройства.</translation>
    </message>
    <message>
        <source>Diagnosis alarm</source>
        <translation>Диагностическая тревога</translation>
    </message>
    <message>
        <source>Slot {slot}, subslot {subslot} reports {code}: {meaning:phrase}.</source>
        <translation>Слот {slot}, подслот {subslot} сообщает код {code}: {meaning:phrase}.</translation>
    </message>
    <message>
        <source>A healthy module reports no diagnosis.</source>
        <translation>Исправный модуль не выдаёт диагностических сообщений.</translation>
    </message>
    <message>
        <source>The module has found this fault itself.</source>
        <translation>Модуль сам обнаружил эту неисправность.</translation>
    </message>
    <message>
        <source>Look the code up in the module&apos;s manual.</source>
        <translation>Найдите код в руководстве модуля.</translation>
    </message>
    <message>
        <source>The record does not fit its CRC1</source>
        <translation>Запись параметров не соответствует своему CRC1</translation>
    </message>
    <message>
        <source>The record carries CRC1 {declared}, but its F-parameters give {computed}.</source>
        <translation>В записи параметров указан CRC1 {declared}, а её F-параметры дают {computed}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: the device refuses F-parameters whose CRC1 is wrong, with diagnosis 0x47.</source>
        <translation>МЭК 61784-3-3: устройство отклоняет F-параметры с неверным CRC1, выдавая диагностический код 0x47.</translation>
    </message>
    <message>
        <source>The record was changed or copied wrongly, or a V2.6 record carries the default CRC1 of its GSDML.</source>
        <translation>Запись параметров изменена или неверно скопирована, либо в записи V2.6 остался CRC1 по умолчанию из GSDML.</translation>
    </message>
    <message>
        <source>Have the engineering tool calculate the record again.</source>
        <translation>Пересчитайте запись параметров в среде проектирования.</translation>
    </message>
    <message>
        <source>F-parameters differ from the configured ones</source>
        <translation>F-параметры отличаются от заданных</translation>
    </message>
    <message>
        <source>{name} is {seen}.</source>
        <translation>{name} = {seen}.</translation>
    </message>
    <message>
        <source>It is configured as {expected}.</source>
        <translation>Заданное значение: {expected}.</translation>
    </message>
    <message>
        <source>The controller holds another state of the project, or the record is for another module.</source>
        <translation>В контроллере другая версия проекта, или запись параметров относится к другому модулю.</translation>
    </message>
    <message>
        <source>Compare the F-parameters in the controller&apos;s project with the address plan.</source>
        <translation>Сравните F-параметры в проекте контроллера с планом адресов.</translation>
    </message>
    <message>
        <source>F-parameters that do not go together</source>
        <translation>Несовместимые F-параметры</translation>
    </message>
    <message>
        <source>{module}: V2 mode is chosen with a CRC of 2 octets.</source>
        <translation>{module}: выбран режим V2 с CRC длиной 2 октета.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: only V1 mode has a CRC of 2 octets.</source>
        <translation>МЭК 61784-3-3: CRC длиной 2 октета бывает только в режиме V1.</translation>
    </message>
    <message>
        <source>The mode was changed and the CRC length was not.</source>
        <translation>Режим изменили, а длину CRC — нет.</translation>
    </message>
    <message>
        <source>Set F_CRC_Length to fit F_Par_Version.</source>
        <translation>Задайте F_CRC_Length в соответствии с F_Par_Version.</translation>
    </message>
    <message>
        <source>CRC1 is 0</source>
        <translation>CRC1 равен 0</translation>
    </message>
    <message>
        <source>{module}: these F-parameters give a CRC1 of 0.</source>
        <translation>{module}: эти F-параметры дают CRC1, равный 0.</translation>
    </message>
    <message>
        <source>Whether a CRC1 of 0 is sent as 0 or as 1 could not be verified.</source>
        <translation>Не удалось проверить, передаётся ли нулевой CRC1 как 0 или как 1.</translation>
    </message>
    <message>
        <source>One record in 65536 has this CRC1.</source>
        <translation>Такой CRC1 имеет одна запись параметров из 65536.</translation>
    </message>
    <message>
        <source>Change F_WD_Time by 1 ms to avoid the question.</source>
        <translation>Измените F_WD_Time на 1 мс, чтобы исключить неоднозначность.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: CRC2 covers the data, the F-parameters and a consecutive number. If it fails, the receiver goes to fail-safe values.</source>
        <translation>МЭК 61784-3-3: CRC2 охватывает данные, F-параметры и порядковый номер. При несовпадении получатель переходит на отказоустойчивые значения.</translation>
    </message>
    <message>
        <source>Look at the error counters of the ports on the way, and at any radio link or gateway.</source>
        <translation>Посмотрите счётчики ошибок портов на пути кадров, проверьте радиоканалы и шлюзы, если они есть.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: each side must get a new PDU within F_WD_Time.</source>
        <translation>МЭК 61784-3-3: каждая сторона должна получить новый PDU в пределах F_WD_Time.</translation>
    </message>
    <message>
        <source>Compare the cycle times with F_WD_Time on the channel&apos;s page, and with the page Timing.</source>
        <translation>Сравните времена цикла с F_WD_Time на странице канала и со страницей «Время реакции».</translation>
    </message>
    <message>
        <source>Damaged safety PDU</source>
        <translation>Повреждённый PDU безопасности</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent {octets}, whose CRC2 does not fit number {expected}.</source>
        <translation>Сторона «{sender:phrase}» передала {octets}; CRC2 не соответствует номеру {expected}.</translation>
    </message>
    <message>
        <source>Interference, or a faulty device on the way.</source>
        <translation>Помехи или неисправное устройство на пути кадров.</translation>
    </message>
    <message>
        <source>Old safety PDU repeated</source>
        <translation>Повтор старого PDU безопасности</translation>
    </message>
    <message>
        <source>A PDU of the {sender:phrase} has the old number {seen}, where {expected} was due.</source>
        <translation>PDU стороны «{sender:phrase}» имеет старый номер {seen}, а ожидался {expected}.</translation>
    </message>
    <message>
        <source>A switch or gateway has sent a stored frame again.</source>
        <translation>Коммутатор или шлюз повторно передал сохранённый кадр.</translation>
    </message>
    <message>
        <source>Safety PDUs out of order</source>
        <translation>Нарушен порядок PDU безопасности</translation>
    </message>
    <message>
        <source>PDU number {seen} of the {sender:phrase} came after its successor.</source>
        <translation>PDU номер {seen} стороны «{sender:phrase}» пришёл позже следующего за ним.</translation>
    </message>
    <message>
        <source>Frames have overtaken each other in a queue, or on two paths.</source>
        <translation>Кадры обогнали друг друга в очереди или на двух разных путях.</translation>
    </message>
    <message>
        <source>Safety PDU inserted</source>
        <translation>Вставка PDU безопасности</translation>
    </message>
    <message>
        <source>A PDU of the {sender:phrase} has number {seen}, where {expected} was due, and no frame is missing.</source>
        <translation>PDU стороны «{sender:phrase}» имеет номер {seen}, а ожидался {expected}, причём пропущенных кадров нет.</translation>
    </message>
    <message>
        <source>A second sender has the same addresses, or the sender has restarted.</source>
        <translation>Есть второй отправитель с теми же адресами, или отправитель перезапустился.</translation>
    </message>
    <message>
        <source>Safety PDU of another connection</source>
        <translation>PDU безопасности другого соединения</translation>
    </message>
    <message>
        <source>A PDU in the place of the {sender:phrase} belongs to {other}.</source>
        <translation>PDU на месте данных стороны «{sender:phrase}» принадлежит {other}.</translation>
    </message>
    <message>
        <source>A gateway or backplane has mixed up two modules.</source>
        <translation>Шлюз или внутренняя шина перепутали два модуля.</translation>
    </message>
    <message>
        <source>No safety PDU fits</source>
        <translation>Ни один PDU безопасности не подходит</translation>
    </message>
    <message>
        <source>The PDUs of the {sender:phrase} fit no run of numbers with CRC1 {crc1}.</source>
        <translation>PDU стороны «{sender:phrase}» не соответствуют ни одной последовательности номеров при CRC1 {crc1}.</translation>
    </message>
    <message>
        <source>The sender works with other F-parameters, or the PDU&apos;s place, length or CRC1 was given wrongly.</source>
        <translation>Отправитель работает с другими F-параметрами, либо неверно указаны положение PDU, его длина или CRC1.</translation>
    </message>
    <message>
        <source>The {sender:phrase} sent no new PDU for {waited:duration}; F_WD_Time is {limit:duration}.</source>
        <translation>Сторона «{sender:phrase}» не передавала новых PDU {waited:duration}; F_WD_Time = {limit:duration}.</translation>
    </message>
    <message>
        <source>Its frames went on with the old PDU, so it, or something before the network, was late.</source>
        <translation>Её кадры продолжали идти со старым PDU, значит, запоздала она сама или какое-то звено до выхода в сеть.</translation>
    </message>
    <message>
        <source>No frame of the {sender:phrase} came for {waited:duration}; F_WD_Time is {limit:duration}.</source>
        <translation>От стороны «{sender:phrase}» не было кадров {waited:duration}; F_WD_Time = {limit:duration}.</translation>
    </message>
    <message>
        <source>Frames were lost, as in a ring&apos;s change-over or on a broken link.</source>
        <translation>Кадры потеряны, например при переключении кольца или обрыве связи.</translation>
    </message>
    <message>
        <source>The F-device reports WD_timeout.</source>
        <translation>F-устройство сообщает WD_timeout.</translation>
    </message>
    <message>
        <source>The host&apos;s PDUs did not reach it in time.</source>
        <translation>PDU хоста не дошли до него вовремя.</translation>
    </message>
    <message>
        <source>A cycle took {waited:duration}; F_WD_Time is {limit:duration}.</source>
        <translation>Цикл занял {waited:duration}; F_WD_Time = {limit:duration}.</translation>
    </message>
    <message>
        <source>F_WD_Time is too tight for the host&apos;s cycle and the network.</source>
        <translation>F_WD_Time слишком мало для цикла хоста и этой сети.</translation>
    </message>
    <message>
        <source>Shorten the cycle, or raise F_WD_Time if the response time allows that.</source>
        <translation>Сократите цикл или увеличьте F_WD_Time, если это допускает время реакции.</translation>
    </message>
    <message>
        <source>Passivated</source>
        <translation>Пассивация</translation>
    </message>
    <message>
        <source>The module went to fail-safe values. First cause: {why:phrase}.</source>
        <translation>Модуль перешёл на отказоустойчивые значения. Первопричина: {why:phrase}.</translation>
    </message>
    <message>
        <source>A running module delivers process values.</source>
        <translation>Работающий модуль выдаёт значения процесса.</translation>
    </message>
    <message>
        <source>What happened after the first cause only followed from it.</source>
        <translation>Всё, что произошло после первопричины, — лишь её следствие.</translation>
    </message>
    <message>
        <source>Look at the related packet, and at this channel&apos;s other findings of that time.</source>
        <translation>Посмотрите связанный пакет и другие замечания по этому каналу за то же время.</translation>
    </message>
    <message>
        <source>Acknowledged by the operator</source>
        <translation>Квитировано оператором</translation>
    </message>
    <message>
        <source>The host asked for an acknowledgement, and got it after {waited:duration}.</source>
        <translation>Хост запросил квитирование и получил его через {waited:duration}.</translation>
    </message>
    <message>
        <source>After a fault, process values return only when an operator has acknowledged.</source>
        <translation>После сбоя значения процесса возвращаются только после квитирования оператором.</translation>
    </message>
    <message>
        <source>The fault had gone.</source>
        <translation>Неисправность исчезла.</translation>
    </message>
    <message>
        <source>If it comes within moments each time, check that no program acknowledges by itself.</source>
        <translation>Если квитирование всякий раз приходит почти мгновенно, убедитесь, что его не выполняет сама программа.</translation>
    </message>
    <message>
        <source>Waiting for the operator</source>
        <translation>Ожидание оператора</translation>
    </message>
    <message>
        <source>The host has asked for an acknowledgement for {waited:duration}, and has not had it.</source>
        <translation>Хост запрашивает квитирование уже {waited:duration}, но не получил его.</translation>
    </message>
    <message>
        <source>The fault has gone.</source>
        <translation>Неисправности больше нет.</translation>
    </message>
    <message>
        <source>Make sure that the plant is safe, and acknowledge.</source>
        <translation>Убедитесь в безопасности установки и квитируйте.</translation>
    </message>
    <message>
        <source>Safety module not in the address plan</source>
        <translation>Модуля безопасности нет в плане адресов</translation>
    </message>
    <message>
        <source>{place} gets F_Dest_Add {address}. The plan has neither.</source>
        <translation>{place} получает F_Dest_Add {address}. В плане нет ни этого места, ни этого адреса.</translation>
    </message>
    <message>
        <source>The project&apos;s address plan holds every safety module.</source>
        <translation>План адресов проекта содержит все модули безопасности.</translation>
    </message>
    <message>
        <source>The module was added later, or its station has another name in the plan.</source>
        <translation>Модуль добавлен позже, или его станция названа в плане иначе.</translation>
    </message>
    <message>
        <source>Add it to the plan.</source>
        <translation>Добавьте его в план.</translation>
    </message>
    <message>
        <source>No PDU at the place given</source>
        <translation>В указанном месте нет PDU</translation>
    </message>
    <message>
        <source>No cyclic frame holds anything but zeros at {place}.</source>
        <translation>Во всех циклических кадрах в позиции {place} только нули.</translation>
    </message>
    <message>
        <source>The offset counts from the first octet of the Ethernet frame, and the length includes CRC2.</source>
        <translation>Смещение отсчитывается от первого октета кадра Ethernet, а длина включает CRC2.</translation>
    </message>
    <message>
        <source>The place is wrong, or the module never started.</source>
        <translation>Место указано неверно, или модуль так и не запустился.</translation>
    </message>
    <message>
        <source>Look at a cyclic frame&apos;s octets on the page Traffic.</source>
        <translation>Посмотрите октеты циклического кадра на странице «Трафик».</translation>
    </message>
    <message>
        <source>iParameters transferred</source>
        <translation>i-параметры переданы</translation>
    </message>
    <message>
        <source>{what:phrase} for F-address {address}: {octets} octets.</source>
        <translation>Операция «{what:phrase}» для F-адреса {address}, октетов: {octets}.</translation>
    </message>
    <message>
        <source>A device has its iParameters saved after a change, and restored when it has been replaced.</source>
        <translation>i-параметры устройства сохраняются после изменения и восстанавливаются после его замены.</translation>
    </message>
    <message>
        <source>The device asked for it.</source>
        <translation>Это запросило устройство.</translation>
    </message>
    <message>
        <source>The block is on the page iPar-server.</source>
        <translation>Блок показан на странице «iPar-сервер».</translation>
    </message>
    <message>
        <source>The restore differs from the last save</source>
        <translation>Восстановленные данные отличаются от последних сохранённых</translation>
    </message>
    <message>
        <source>F-address {address} was given {octets} octets, which differ from octet {offset} on.</source>
        <translation>На F-адрес {address} передано октетов: {octets}; отличия начинаются с октета {offset}.</translation>
    </message>
    <message>
        <source>A restore gives back what was saved last, which were {saved} octets.</source>
        <translation>При восстановлении возвращается то, что было сохранено последним (октетов: {saved}).</translation>
    </message>
    <message>
        <source>The controller&apos;s store was lost or overwritten, or belongs to another module.</source>
        <translation>Хранилище контроллера утрачено, перезаписано или относится к другому модулю.</translation>
    </message>
    <message>
        <source>Compare both versions on the page iPar-server. The device should refuse the block by its F_iPar_CRC.</source>
        <translation>Сравните обе версии на странице «iPar-сервер». Устройство должно отклонить блок по своему F_iPar_CRC.</translation>
    </message>
    <message>
        <source>iParameter transfer not finished</source>
        <translation>Передача i-параметров не завершена</translation>
    </message>
    <message>
        <source>{what:phrase} for F-address {address} was asked for, but {why:phrase}.</source>
        <translation>Для F-адреса {address} запрошена операция «{what:phrase}», но {why:phrase}.</translation>
    </message>
    <message>
        <source>IEC 61784-3-3: the controller reads or writes the record that the device names. The device waits about 4.4 minutes.</source>
        <translation>МЭК 61784-3-3: контроллер читает или пишет запись параметров, указанную устройством. Устройство ждёт около 4,4 минуты.</translation>
    </message>
    <message>
        <source>The controller&apos;s program has no iPar-server for this module, or the record is too long for it.</source>
        <translation>В программе контроллера нет iPar-сервера для этого модуля, или запись параметров для него слишком длинна.</translation>
    </message>
    <message>
        <source>Check the iPar-server block in the controller&apos;s program.</source>
        <translation>Проверьте блок iPar-сервера в программе контроллера.</translation>
    </message>
    <message>
        <source>No connection</source>
        <translation>Нет соединения</translation>
    </message>
    <message>
        <source>{peer} could not be reached: {why}.</source>
        <translation>Не удалось связаться с {peer}: {why}.</translation>
    </message>
    <message>
        <source>The other side accepts a connection. Busproof tries again, ever more rarely.</source>
        <translation>Другая сторона принимает соединение. Busproof повторяет попытки, постепенно всё реже.</translation>
    </message>
    <message>
        <source>The address or port is wrong, the device is off, or it admits only certain masters.</source>
        <translation>Неверен адрес или порт, устройство выключено или допускает только определённые контролирующие станции.</translation>
    </message>
    <message>
        <source>Check the address, the route, any firewall, and the device&apos;s list of masters.</source>
        <translation>Проверьте адрес, маршрут, межсетевые экраны и список контролирующих станций в устройстве.</translation>
    </message>
    <message>
        <source>Connection closed by Busproof</source>
        <translation>Соединение закрыто программой Busproof</translation>
    </message>
    <message>
        <source>The connection with {peer} was closed: {why:phrase}.</source>
        <translation>Соединение с {peer} закрыто: {why:phrase}.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104: after a fault of the link, recovery is a new connection.</source>
        <translation>МЭК 60870-5-104: после сбоя связь восстанавливается через новое соединение.</translation>
    </message>
    <message>
        <source>The other side has stalled, breaks the link rules, or speaks another protocol.</source>
        <translation>Другая сторона зависла, нарушает правила обмена или использует другой протокол.</translation>
    </message>
    <message>
        <source>Look at the last frames. A master in tolerant mode carries on where it can.</source>
        <translation>Посмотрите последние кадры. В нестрогом режиме контролирующая станция по возможности продолжает работу.</translation>
    </message>
    <message>
        <source>Connection turned away</source>
        <translation>Соединение отклонено</translation>
    </message>
    <message>
        <source>A connection from {peer} was turned away: {why:phrase}.</source>
        <translation>Соединение от {peer} отклонено: {why:phrase}.</translation>
    </message>
    <message>
        <source>The outstation admits a limited number of connections, and only listed addresses if any are listed.</source>
        <translation>Контролируемая станция допускает ограниченное число соединений, а если задан список адресов — только с этих адресов.</translation>
    </message>
    <message>
        <source>An unknown master, a port scan, or a master that opens connections and leaves them.</source>
        <translation>Неизвестная контролирующая станция, сканирование портов или станция, которая открывает соединения и бросает их.</translation>
    </message>
    <message>
        <source>Find out whose address this is, and list it if it is a master.</source>
        <translation>Выясните, чей это адрес, и внесите его в список, если это контролирующая станция.</translation>
    </message>
    <message>
        <source>Deviation tolerated</source>
        <translation>Допущено отклонение</translation>
    </message>
    <message>
        <source>The tolerant mode let this pass from {peer}: {what:phrase}.</source>
        <translation>В нестрогом режиме допущено отклонение со стороны {peer}: {what:phrase}.</translation>
    </message>
    <message>
        <source>A strict master would have closed the connection or failed the step.</source>
        <translation>Строгая контролирующая станция закрыла бы соединение или сочла бы шаг невыполненным.</translation>
    </message>
    <message>
        <source>The other side&apos;s protocol stack departs from the standard or the form.</source>
        <translation>Стек протокола другой стороны отступает от стандарта или формуляра.</translation>
    </message>
    <message>
        <source>Have it corrected, or make sure that the real master tolerates it too.</source>
        <translation>Добейтесь исправления или убедитесь, что реальная контролирующая станция тоже это допускает.</translation>
    </message>
    <message>
        <source>Invalid block dropped</source>
        <translation>Недопустимый блок отброшен</translation>
    </message>
    <message>
        <source>{peer} sent type {type}, cause {cause}, common address {common_address}, and this was dropped: {why:phrase}.</source>
        <translation>Блок от {peer} (тип {type}, причина передачи {cause}, общий адрес ASDU {common_address}) отброшен: {why:phrase}.</translation>
    </message>
    <message>
        <source>A station takes only the types, causes and addresses of its form.</source>
        <translation>Станция принимает только типы, причины передачи и адреса из своего формуляра.</translation>
    </message>
    <message>
        <source>The two sides work from different versions of the form.</source>
        <translation>Стороны работают по разным версиям формуляра.</translation>
    </message>
    <message>
        <source>Compare both sides&apos; forms and signal lists.</source>
        <translation>Сравните формуляры и перечни сигналов обеих сторон.</translation>
    </message>
    <message>
        <source>Order failed</source>
        <translation>Команда оператора не выполнена</translation>
    </message>
    <message>
        <source>&quot;{order}&quot; failed: {why}.</source>
        <translation>Не удалось выполнить «{order}»: {why}.</translation>
    </message>
    <message>
        <source>Each step of an order is confirmed in time, with the address and value that were sent.</source>
        <translation>Каждый шаг команды оператора подтверждается вовремя, с теми же адресом и значением, что были переданы.</translation>
    </message>
    <message>
        <source>The link was down, or the other side refused or did not answer.</source>
        <translation>Не было связи, либо другая сторона отказала или не ответила.</translation>
    </message>
    <message>
        <source>Read the steps. Before repeating a command, look at the state of the plant.</source>
        <translation>Просмотрите шаги. Прежде чем повторять команду, проверьте состояние установки.</translation>
    </message>
    <message>
        <source>Events given up</source>
        <translation>События отброшены</translation>
    </message>
    <message>
        <source>Events were dropped before every master had acknowledged them ({events} the first time): {why:phrase}.</source>
        <translation>События отброшены до того, как их подтвердили все контролирующие станции (в первый раз: {events}): {why:phrase}.</translation>
    </message>
    <message>
        <source>Events wait for 24 hours, and leave the queue when they are acknowledged.</source>
        <translation>События хранятся 24 часа и покидают очередь после подтверждения.</translation>
    </message>
    <message>
        <source>A master that has been served before stayed away too long.</source>
        <translation>Контролирующая станция, которая обслуживалась ранее, слишком долго не подключалась.</translation>
    </message>
    <message>
        <source>Interrogate. To forget a master that is gone for good, start with a new queue file.</source>
        <translation>Выполните опрос. Чтобы забыть контролирующую станцию, которая больше не подключится, начните с нового файла очереди.</translation>
    </message>
    <message>
        <source>Data source silent</source>
        <translation>Источник данных молчит</translation>
    </message>
    <message>
        <source>{source} delivered nothing for {waited:duration}, so its values are marked NT.</source>
        <translation>От источника {source} не было данных {waited:duration}, поэтому его значения помечены NT.</translation>
    </message>
    <message>
        <source>A source delivers its values again and again, changed or not.</source>
        <translation>Источник выдаёт значения постоянно, даже если они не меняются.</translation>
    </message>
    <message>
        <source>The source was paused, or its device does not answer.</source>
        <translation>Источник приостановлен, или его устройство не отвечает.</translation>
    </message>
    <message>
        <source>Check the source and its connection.</source>
        <translation>Проверьте источник и его соединение.</translation>
    </message>
    <message>
        <source>Registers not read</source>
        <translation>Регистры не прочитаны</translation>
    </message>
    <message>
        <source>{device}: {what} could not be read: {why}.</source>
        <translation>{device}: не удалось прочитать {what}: {why}.</translation>
    </message>
    <message>
        <source>The device answers for every entry of its map.</source>
        <translation>Устройство отвечает по каждой строке своей карты регистров.</translation>
    </message>
    <message>
        <source>Without an answer: the unit id, baud rate or parity is wrong. With an exception: the map does not fit the device.</source>
        <translation>Если ответа нет: неверны адрес устройства, скорость или чётность. Если пришло исключение: карта регистров не соответствует устройству.</translation>
    </message>
    <message>
        <source>Scan for units. Compare the map&apos;s table and addresses, which count from 0, with the device&apos;s manual.</source>
        <translation>Выполните поиск устройств. Сверьте таблицу и адреса карты регистров (они отсчитываются от 0) с руководством устройства.</translation>
    </message>
    <message>
        <source>Recording ended early</source>
        <translation>Запись закончилась досрочно</translation>
    </message>
    <message>
        <source>The station went on, but its frames are no longer written down: {why}.</source>
        <translation>Станция продолжила работу, но её кадры больше не записываются: {why}.</translation>
    </message>
    <message>
        <source>A recording holds all of a run, up to its stated size.</source>
        <translation>Запись содержит весь сеанс в пределах заданного размера.</translation>
    </message>
    <message>
        <source>The run was very long, or the disk is full.</source>
        <translation>Сеанс был очень долгим, или диск заполнен.</translation>
    </message>
    <message>
        <source>Free some space, or record shorter runs.</source>
        <translation>Освободите место или записывайте более короткие сеансы.</translation>
    </message>
    <message>
        <source>A healthy network has at most 1000 broadcasts and repeated copies in 2 s.</source>
        <translation>В исправной сети за 2 с бывает не более 1000 широковещательных кадров и повторных копий.</translation>
    </message>
    <message>
        <source>Every frame travels on both sides. All still works, but the next fault stops it.</source>
        <translation>Каждый кадр идёт по обеим сторонам. Пока всё работает, но следующий отказ остановит обмен.</translation>
    </message>
    <message>
        <source>Check the link lights and switches of that side, and that its capture was still running.</source>
        <translation>Проверьте индикаторы связи и коммутаторы этой стороны и убедитесь, что запись её трафика не прекращалась.</translation>
    </message>
    <message>
        <source>Storm: frames are looping</source>
        <translation>Шторм: кадры ходят по петле</translation>
    </message>
    <message>
        <source>On {bus}, {frames} frames keep coming back, one of them {copies} times so far. The chief sources are {sources}.</source>
        <translation>{bus}: одни и те же кадры возвращаются снова и снова. Таких кадров: {frames}, копий одного из них уже {copies}. Основные источники: {sources}.</translation>
    </message>
    <message>
        <source>A cable has closed a loop, or a ring&apos;s manager has failed. The sources are only its victims.</source>
        <translation>Кабель замкнул петлю, или отказал менеджер кольца. Сами источники в этом не виноваты.</translation>
    </message>
    <message>
        <source>Undo the last change to the cabling, or open the ring in one place.</source>
        <translation>Отмените последнее изменение кабельных соединений или разомкните кольцо в одном месте.</translation>
    </message>
    <message>
        <source>Storm of broadcasts</source>
        <translation>Широковещательный шторм</translation>
    </message>
    <message>
        <source>On {bus}, broadcasts come chiefly from {sources}.</source>
        <translation>{bus}: широковещательные кадры идут в основном от {sources}.</translation>
    </message>
    <message>
        <source>A faulty device, or a scan of the network.</source>
        <translation>Неисправное устройство или сканирование сети.</translation>
    </message>
    <message>
        <source>Find these addresses in the switches&apos; tables, and disconnect them.</source>
        <translation>Найдите эти адреса в таблицах коммутаторов и отключите эти устройства.</translation>
    </message>
    <message>
        <source>The storm is over</source>
        <translation>Шторм закончился</translation>
    </message>
    <message>
        <source>The storm on {bus} lasted {duration:duration}.</source>
        <translation>{bus}: шторм длился {duration:duration}.</translation>
    </message>
    <message>
        <source>A storm is over after ten windows of 2 s without an overflow.</source>
        <translation>Шторм считается законченным после десяти окон по 2 с без превышения порога.</translation>
    </message>
    <message>
        <source>The loop was opened, or its source fell silent.</source>
        <translation>Петля разомкнута, или источник шторма замолчал.</translation>
    </message>
    <message>
        <source>Find out why, or it will come back.</source>
        <translation>Выясните причину, иначе шторм повторится.</translation>
    </message>
    <message>
        <source>One side of the network is dead</source>
        <translation>Одна сторона сети не работает</translation>
    </message>
    <message>
        <source>Side {side} has carried nothing for {duration:duration}, while the other goes on.</source>
        <translation>На стороне {side} нет трафика уже {duration:duration}, а другая продолжает работать.</translation>
    </message>
    <message>
        <source>A switch or its power has failed, or the ring is broken in two places.</source>
        <translation>Отказал коммутатор или его питание, либо кольцо разорвано в двух местах.</translation>
    </message>
    <message>
        <source>A node has lost one side</source>
        <translation>Узел потерял одну сторону</translation>
    </message>
    <message>
        <source>{node} has not been heard on side {side} for {duration:duration}.</source>
        <translation>От узла {node} нет кадров на стороне {side} уже {duration:duration}.</translation>
    </message>
    <message>
        <source>Its cable or port on that side has failed.</source>
        <translation>Отказал его кабель или порт на этой стороне.</translation>
    </message>
    <message>
        <source>Cables swapped</source>
        <translation>Кабели перепутаны</translation>
    </message>
    <message>
        <source>{node} sends its frames for side A where the other nodes send those for side B.</source>
        <translation>Узел {node} передаёт кадры стороны A туда, куда остальные узлы передают кадры стороны B.</translation>
    </message>
    <message>
        <source>Each node&apos;s port A is on side A.</source>
        <translation>Порт A каждого узла подключён к стороне A.</translation>
    </message>
    <message>
        <source>Its two cables are swapped.</source>
        <translation>Два его кабеля перепутаны местами.</translation>
    </message>
    <message>
        <source>Swap them back.</source>
        <translation>Поменяйте их местами.</translation>
    </message>
    <message>
        <source>The link carries no data</source>
        <translation>Соединение не передаёт данных</translation>
    </message>
    <message>
        <source>It was running, and is now {state:phrase}.</source>
        <translation>Оно работало, а теперь в состоянии «{state:phrase}».</translation>
    </message>
    <message>
        <source>A link that has been running goes on running.</source>
        <translation>Работающее соединение продолжает работать.</translation>
    </message>
    <message>
        <source>A device or the network has failed, or the link was stopped.</source>
        <translation>Отказало устройство или сеть, либо соединение остановлено.</translation>
    </message>
    <message>
        <source>Look at the channel&apos;s findings and its last frames.</source>
        <translation>Посмотрите замечания по каналу и его последние кадры.</translation>
    </message>
    <message>
        <source>Data has stopped</source>
        <translation>Данные перестали поступать</translation>
    </message>
    <message>
        <source>The link runs, but has brought no value for {duration:duration}.</source>
        <translation>Соединение работает, но значений нет уже {duration:duration}.</translation>
    </message>
    <message>
        <source>Values come more often than the time that was set.</source>
        <translation>Интервал между значениями меньше заданного времени.</translation>
    </message>
    <message>
        <source>The station has lost its own sources, or nothing has changed.</source>
        <translation>Станция потеряла свои источники данных, или ничего не менялось.</translation>
    </message>
    <message>
        <source>Check the station, or set a longer time.</source>
        <translation>Проверьте станцию или задайте большее время.</translation>
    </message>
    <message>
        <source>The interface is gone</source>
        <translation>Интерфейс пропал</translation>
    </message>
    <message>
        <source>{interface} cannot be listened on.</source>
        <translation>Не удаётся прослушивать {interface}.</translation>
    </message>
    <message>
        <source>Until it returns, nothing is watched there and no device is blamed.</source>
        <translation>Пока он не появится, наблюдение на нём не ведётся и устройства не считаются отказавшими.</translation>
    </message>
    <message>
        <source>It was unplugged or switched off.</source>
        <translation>Он отсоединён или выключен.</translation>
    </message>
    <message>
        <source>Bring it back; it is picked up again by itself.</source>
        <translation>Подключите его снова; наблюдение возобновится само.</translation>
    </message>
    <message>
        <source>Recording has stopped</source>
        <translation>Запись остановлена</translation>
    </message>
    <message>
        <source>Nothing more can be written: {why:phrase}.</source>
        <translation>Дальнейшая запись невозможна: {why:phrase}.</translation>
    </message>
    <message>
        <source>What is stored stays whole, and the watching goes on.</source>
        <translation>Сохранённые данные остаются целыми, наблюдение продолжается.</translation>
    </message>
    <message>
        <source>The disk is full, or another program holds the project.</source>
        <translation>Диск заполнен, или проект занят другой программой.</translation>
    </message>
    <message>
        <source>Free some space; recording resumes by itself.</source>
        <translation>Освободите место; запись возобновится сама.</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>такого файла нет</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>это папка, а не файл</translation>
    </message>
    <message>
        <source>this is a pipe or a device; save its data to a file first</source>
        <translation>это канал (pipe) или устройство; сначала сохраните данные из него в файл</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>не удаётся прочитать: %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>файл пуст</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <translation>размер файла превышает предел в %1 МиБ</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>не удаётся записать: такой папки нет</translation>
    </message>
    <message>
        <source>cannot be written: the file is read-only</source>
        <translation>не удаётся записать: файл доступен только для чтения</translation>
    </message>
    <message>
        <source>cannot be written: its folder is read-only</source>
        <translation>не удаётся записать: папка доступна только для чтения</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>не удаётся записать: %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Предупреждение</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Обнаружено</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Ожидалось</translation>
    </message>
    <message>
        <source>Likely cause</source>
        <translation>Вероятная причина</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>Что проверить</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>установлено</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>остановлено</translation>
    </message>
    <message>
        <source>running</source>
        <translation>работает</translation>
    </message>
    <message>
        <source>not responding</source>
        <translation>не отвечает</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>закрыто</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>сброс</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address; write HOST:PORT, as in 192.0.2.7:%2 or [2001:db8::7]:%2</source>
        <translation>«%1» — не адрес; укажите УЗЕЛ:ПОРТ, например 192.0.2.7:%2 или [2001:db8::7]:%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit; write %2</source>
        <translation>«%1» не подходит; введите %2</translation>
    </message>
    <message>
        <source>there is no order &quot;%1&quot;; there are %2</source>
        <translation>команды оператора «%1» нет; есть: %2</translation>
    </message>
    <message>
        <source>%1 is missing; write %2</source>
        <translation>не указано: %1; введите %2</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; allowed: %3..%4</source>
        <translation>%1 не может быть «%2»; допустимо: %3..%4</translation>
    </message>
    <message>
        <source>there is no link &quot;%1&quot;; they count from 1 to %2</source>
        <translation>соединения «%1» нет; они нумеруются от 1 до %2</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Отменено</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, строка %2</translation>
    </message>
    <message>
        <source>no temporary folder can be made here: %1</source>
        <translation>здесь не удаётся создать временную папку: %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 мкс</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 мин %2 с</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 ч %2 мин</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 сут %2 ч</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Пройдено</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Не пройдено</translation>
    </message>
    <message>
        <source>this is a compressed file, not a capture; unpack it first</source>
        <translation>это сжатый файл, а не запись трафика; сначала распакуйте его</translation>
    </message>
    <message>
        <source>this is a project or another database, not a capture</source>
        <translation>это проект или другая база данных, а не запись трафика</translation>
    </message>
    <message>
        <source>not a capture: it does not begin like a pcap or pcapng file</source>
        <translation>это не запись трафика: начало файла не соответствует формату pcap или pcapng</translation>
    </message>
    <message>
        <source>link type %1 is not supported; Busproof reads Ethernet, Linux cooked, loopback and raw IP</source>
        <translation>тип канального уровня %1 не поддерживается; Busproof читает Ethernet, Linux cooked, loopback и raw IP</translation>
    </message>
    <message>
        <source>the file ends in the middle of a packet</source>
        <translation>файл обрывается посреди пакета</translation>
    </message>
    <message>
        <source>the next record is damaged</source>
        <translation>следующий блок файла повреждён</translation>
    </message>
    <message>
        <source>the file was removed or changed during the analysis</source>
        <translation>файл был удалён или изменён во время анализа</translation>
    </message>
    <message>
        <source>there is no right to capture. An administrator grants it once, with: sudo adduser %1 busproof. Then log in again</source>
        <translation>нет права на захват трафика. Администратор выдаёт его один раз командой: sudo adduser %1 busproof. Затем войдите в систему заново</translation>
    </message>
    <message>
        <source>there is no right to capture. An administrator grants it once, with: sudo setcap cap_net_raw=ep %1</source>
        <translation>нет права на запись трафика. Администратор выдаёт его один раз командой: sudo setcap cap_net_raw=ep %1</translation>
    </message>
    <message>
        <source>there is no such interface; busproof monitor --list names them</source>
        <translation>такого интерфейса нет; их список выводит busproof monitor --list</translation>
    </message>
    <message>
        <source>cannot listen there: %1</source>
        <translation>не удаётся начать прослушивание: %1</translation>
    </message>
    <message>
        <source>Linux cooked</source>
        <translation>Linux cooked</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Loopback</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>Ethernet</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Получатель</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>HSR sequence number</source>
        <translation>Порядковый номер HSR</translation>
    </message>
    <message>
        <source>VLAN</source>
        <translation>VLAN</translation>
    </message>
    <message>
        <source>Source port</source>
        <translation>Порт источника</translation>
    </message>
    <message>
        <source>Destination port</source>
        <translation>Порт получателя</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>Порядковый номер</translation>
    </message>
    <message>
        <source>Acknowledgement number</source>
        <translation>Номер подтверждения</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Флаги</translation>
    </message>
    <message>
        <source>Payload octets</source>
        <translation>Октетов данных</translation>
    </message>
    <message>
        <source>%1, octets: %2</source>
        <translation>%1, октетов: %2</translation>
    </message>
    <message>
        <source>not decoded</source>
        <translation>не разобрано</translation>
    </message>
    <message>
        <source>the file header cannot be read: %1</source>
        <translation>не удаётся прочитать заголовок файла: %1</translation>
    </message>
    <message>
        <source>the pcapng header is cut off, damaged or of a later version</source>
        <translation>заголовок pcapng обрезан, повреждён или относится к более новой версии</translation>
    </message>
    <message>
        <source>Light curtain stops the pump</source>
        <translation>Световая завеса останавливает насос</translation>
    </message>
    <message>
        <source>Emergency stop of the drive</source>
        <translation>Аварийный останов привода</translation>
    </message>
    <message>
        <source>exists already; the demo plant needs a project of its own</source>
        <translation>уже существует; демонстрационному объекту нужен отдельный проект</translation>
    </message>
    <message>
        <source>Demo plant</source>
        <translation>Демонстрационный объект</translation>
    </message>
    <message>
        <source>Cut the pumping station&apos;s link for 30 s</source>
        <translation>Оборвать связь с насосной станцией на 30 с</translation>
    </message>
    <message>
        <source>Loop bus A for 5 s</source>
        <translation>Замкнуть шину A в петлю на 5 с</translation>
    </message>
    <message>
        <source>Corrupt a PDU of the light curtain and of the drive</source>
        <translation>Исказить PDU световой завесы и привода</translation>
    </message>
    <message>
        <source>Send a signal that was not agreed</source>
        <translation>Передать несогласованный сигнал</translation>
    </message>
    <message>
        <source>Replace the light curtain</source>
        <translation>Заменить световую завесу</translation>
    </message>
    <message>
        <source>Storms</source>
        <translation>Штормы</translation>
    </message>
    <message>
        <source>Most counted frames in 2 s</source>
        <translation>Максимум учтённых кадров за 2 с</translation>
    </message>
    <message>
        <source>There is no storm</source>
        <translation>Шторма нет</translation>
    </message>
    <message>
        <source>broadcasts</source>
        <translation>широковещательные кадры</translation>
    </message>
    <message>
        <source>loop</source>
        <translation>петля</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Узлы</translation>
    </message>
    <message>
        <source>Frames seen on both sides</source>
        <translation>Кадры, замеченные на обеих сторонах</translation>
    </message>
    <message>
        <source>Greatest skew</source>
        <translation>Наибольшее расхождение по времени</translation>
    </message>
    <message>
        <source>Both sides carry every node&apos;s frames</source>
        <translation>Кадры каждого узла идут по обеим сторонам</translation>
    </message>
    <message>
        <source>only one side was captured</source>
        <translation>записана только одна сторона</translation>
    </message>
    <message>
        <source>No node has its cables swapped</source>
        <translation>Ни у одного узла не перепутаны кабели</translation>
    </message>
    <message>
        <source>it takes a capture of each side, and two nodes</source>
        <translation>нужны запись каждой стороны и два узла</translation>
    </message>
    <message>
        <source>side A</source>
        <translation>сторона A</translation>
    </message>
    <message>
        <source>side B</source>
        <translation>сторона B</translation>
    </message>
    <message>
        <source>Duplicated bus</source>
        <translation>Дублированная шина</translation>
    </message>
    <message>
        <source>PRP</source>
        <translation>PRP</translation>
    </message>
    <message>
        <source>Telegram</source>
        <translation>Телеграмма</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Шина</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>First sent</source>
        <translation>Первая отправка</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>%1 %2, octets: %3, WKC %4</source>
        <translation>%1 %2, октетов: %3, WKC %4</translation>
    </message>
    <message>
        <source>Datagram</source>
        <translation>Датаграмма</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Индекс</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Адрес</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Working counter</source>
        <translation>Рабочий счётчик</translation>
    </message>
    <message>
        <source>Frames on their way out</source>
        <translation>Отправленные кадры</translation>
    </message>
    <message>
        <source>Frames that came back</source>
        <translation>Вернувшиеся кадры</translation>
    </message>
    <message>
        <source>Frames that were not seen again</source>
        <translation>Невернувшиеся кадры</translation>
    </message>
    <message>
        <source>Cycle time</source>
        <translation>Время цикла</translation>
    </message>
    <message>
        <source>Changes of a working counter</source>
        <translation>Изменения рабочего счётчика</translation>
    </message>
    <message>
        <source>Every frame comes back</source>
        <translation>Каждый кадр возвращается</translation>
    </message>
    <message>
        <source>not both directions were captured</source>
        <translation>записаны не оба направления</translation>
    </message>
    <message>
        <source>No working counter falls</source>
        <translation>Ни один рабочий счётчик не уменьшается</translation>
    </message>
    <message>
        <source>no cyclic frame was seen</source>
        <translation>циклических кадров не было</translation>
    </message>
    <message>
        <source>EtherCAT</source>
        <translation>EtherCAT</translation>
    </message>
    <message>
        <source>master</source>
        <translation>контролирующая станция</translation>
    </message>
    <message>
        <source>slaves</source>
        <translation>ведомые устройства</translation>
    </message>
    <message>
        <source>working counter</source>
        <translation>рабочий счётчик</translation>
    </message>
    <message>
        <source>it has no address</source>
        <translation>нет адреса</translation>
    </message>
    <message>
        <source>a type stands in the wrong column, or is neither a value nor a command</source>
        <translation>тип указан не в том столбце или не относится ни к значениям, ни к командам</translation>
    </message>
    <message>
        <source>its one address has types of different kinds</source>
        <translation>одному адресу назначены типы разных видов</translation>
    </message>
    <message>
        <source>its common address is not among those of the form</source>
        <translation>общего адреса ASDU нет среди адресов формуляра</translation>
    </message>
    <message>
        <source>it lies below the first address of its type</source>
        <translation>адрес меньше первого адреса для этого типа</translation>
    </message>
    <message>
        <source>another type lies between it and the rest of its type</source>
        <translation>между ним и остальными адресами его типа находится другой тип</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>тип %1</translation>
    </message>
    <message>
        <source>type %1, cause %2</source>
        <translation>тип %1, причина передачи %2</translation>
    </message>
    <message>
        <source>station %1, </source>
        <translation>станция %1, </translation>
    </message>
    <message>
        <source>signal %1/%2</source>
        <translation>сигнал %1/%2</translation>
    </message>
    <message>
        <source>command %1/%2</source>
        <translation>команда %1/%2</translation>
    </message>
    <message>
        <source>a list is needed</source>
        <translation>нужен список</translation>
    </message>
    <message>
        <source>%1, entry %2: </source>
        <translation>%1, элемент %2: </translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is not known</source>
        <translation>неизвестный ключ «%1»</translation>
    </message>
    <message>
        <source>an object is needed</source>
        <translation>нужен объект</translation>
    </message>
    <message>
        <source>an object stands where a value is needed</source>
        <translation>вместо значения указан объект</translation>
    </message>
    <message>
        <source>a mark is X, R, B or empty</source>
        <translation>допустимые отметки: X, R, B или пусто</translation>
    </message>
    <message>
        <source>a type is 0..255, and is listed once</source>
        <translation>тип должен быть в пределах 0..255 и указываться один раз</translation>
    </message>
    <message>
        <source>a cause is 0..63</source>
        <translation>причина передачи должна быть в пределах 0..63</translation>
    </message>
    <message>
        <source>not an agreement form, as it is not JSON: %1</source>
        <translation>это не формуляр согласования, так как это не JSON: %1</translation>
    </message>
    <message>
        <source>not an agreement form: its &quot;format&quot; must be &quot;%1&quot;</source>
        <translation>это не формуляр согласования: ключ &quot;format&quot; должен иметь значение &quot;%1&quot;</translation>
    </message>
    <message>
        <source>this Busproof reads forms of &quot;version&quot; %1; a later one needs a later Busproof</source>
        <translation>эта версия Busproof читает формуляры с &quot;version&quot; %1; для более новых нужна более новая версия Busproof</translation>
    </message>
    <message>
        <source>The plain standard</source>
        <translation>Стандарт без дополнений</translation>
    </message>
    <message>
        <source>The utility profile</source>
        <translation>Профиль энергокомпании</translation>
    </message>
    <message>
        <source>Example pumping station</source>
        <translation>Пример: насосная станция</translation>
    </message>
    <message>
        <source>there is no preset &quot;%1&quot;; there are %2</source>
        <translation>шаблона «%1» нет; есть: %2</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Группа %1</translation>
    </message>
    <message>
        <source>System or device</source>
        <translation>Система или устройство</translation>
    </message>
    <message>
        <source>Name of the link</source>
        <translation>Название соединения</translation>
    </message>
    <message>
        <source>This form defines</source>
        <translation>Что определяет формуляр</translation>
    </message>
    <message>
        <source>Network configuration, physical layer, link layer</source>
        <translation>Конфигурация сети, физический уровень, канальный уровень</translation>
    </message>
    <message>
        <source>Not used in IEC 60870-5-104</source>
        <translation>В МЭК 60870-5-104 не используется</translation>
    </message>
    <message>
        <source>Application layer</source>
        <translation>Прикладной уровень</translation>
    </message>
    <message>
        <source>Least significant octet first; common address 2 octets, object address 3, cause 2</source>
        <translation>Младший октет передаётся первым; общий адрес ASDU — 2 октета, адрес объекта информации — 3, причина передачи — 2</translation>
    </message>
    <message>
        <source>Object addresses are structured</source>
        <translation>Адреса объектов информации структурированы</translation>
    </message>
    <message>
        <source>The originator address is used</source>
        <translation>Используется адрес инициатора</translation>
    </message>
    <message>
        <source>Longest APDU from the master</source>
        <translation>Максимальная длина APDU контролирующей станции</translation>
    </message>
    <message>
        <source>Longest APDU from the outstation</source>
        <translation>Максимальная длина APDU контролируемой станции</translation>
    </message>
    <message>
        <source>Basic functions</source>
        <translation>Основные прикладные функции</translation>
    </message>
    <message>
        <source>Remote initialisation</source>
        <translation>Удалённая инициализация</translation>
    </message>
    <message>
        <source>Cyclic transmission</source>
        <translation>Циклическая передача</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Чтение</translation>
    </message>
    <message>
        <source>Spontaneous transmission</source>
        <translation>Спорадическая передача</translation>
    </message>
    <message>
        <source>Types with double transmission</source>
        <translation>Типы с дублированной передачей</translation>
    </message>
    <message>
        <source>Clock synchronisation</source>
        <translation>Синхронизация часов</translation>
    </message>
    <message>
        <source>Parameter loading</source>
        <translation>Загрузка параметров</translation>
    </message>
    <message>
        <source>Parameter activation</source>
        <translation>Активация параметров</translation>
    </message>
    <message>
        <source>Test procedure</source>
        <translation>Процедура тестирования</translation>
    </message>
    <message>
        <source>File transfer</source>
        <translation>Пересылка файлов</translation>
    </message>
    <message>
        <source>Background scan</source>
        <translation>Фоновое сканирование</translation>
    </message>
    <message>
        <source>Acquisition of the transmission delay is not used in IEC 60870-5-104</source>
        <translation>Получение задержки передачи в МЭК 60870-5-104 не используется</translation>
    </message>
    <message>
        <source>Interrogation</source>
        <translation>Опрос</translation>
    </message>
    <message>
        <source>Whole station</source>
        <translation>Вся станция</translation>
    </message>
    <message>
        <source>Direct commands</source>
        <translation>Прямая передача команд</translation>
    </message>
    <message>
        <source>Commands by select and execute</source>
        <translation>Команды с выбором и исполнением</translation>
    </message>
    <message>
        <source>Direct set points</source>
        <translation>Прямая передача уставок</translation>
    </message>
    <message>
        <source>Set points by select and execute</source>
        <translation>Уставки с выбором и исполнением</translation>
    </message>
    <message>
        <source>Set points are terminated (ACTTERM)</source>
        <translation>Завершение активации для уставок (ACTTERM)</translation>
    </message>
    <message>
        <source>No further definition</source>
        <translation>Нет дополнительного определения</translation>
    </message>
    <message>
        <source>Short pulse</source>
        <translation>Короткий импульс</translation>
    </message>
    <message>
        <source>Long pulse</source>
        <translation>Длинный импульс</translation>
    </message>
    <message>
        <source>Persistent output</source>
        <translation>Постоянный выход</translation>
    </message>
    <message>
        <source>Greatest delay of a command, s</source>
        <translation>Максимальная задержка команды, с</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Счётчики</translation>
    </message>
    <message>
        <source>Mode A</source>
        <translation>Режим A</translation>
    </message>
    <message>
        <source>Mode B</source>
        <translation>Режим B</translation>
    </message>
    <message>
        <source>Mode C</source>
        <translation>Режим C</translation>
    </message>
    <message>
        <source>Mode D</source>
        <translation>Режим D</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Фиксация</translation>
    </message>
    <message>
        <source>Freeze and reset</source>
        <translation>Фиксация со сбросом</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Сброс</translation>
    </message>
    <message>
        <source>General request</source>
        <translation>Общий запрос</translation>
    </message>
    <message>
        <source>Timers, windows and port</source>
        <translation>Тайм-ауты, окна и порт</translation>
    </message>
    <message>
        <source>t0, to connect, s</source>
        <translation>t0, установление соединения, с</translation>
    </message>
    <message>
        <source>t1, to be acknowledged, s</source>
        <translation>t1, ожидание подтверждения, с</translation>
    </message>
    <message>
        <source>t2, to acknowledge, s</source>
        <translation>t2, отправка подтверждения, с</translation>
    </message>
    <message>
        <source>t3, idle before a test frame, s</source>
        <translation>t3, простой до тестового кадра, с</translation>
    </message>
    <message>
        <source>k, most frames unacknowledged</source>
        <translation>k, максимум неподтверждённых кадров</translation>
    </message>
    <message>
        <source>w, most frames before acknowledging</source>
        <translation>w, максимум кадров до подтверждения</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Порт</translation>
    </message>
    <message>
        <source>Selection from RFC 2200</source>
        <translation>Набор документов RFC 2200</translation>
    </message>
    <message>
        <source>Equipment and time</source>
        <translation>Оборудование и время</translation>
    </message>
    <message>
        <source>Master, main IP address</source>
        <translation>Контролирующая станция, основной IP-адрес</translation>
    </message>
    <message>
        <source>Master, standby IP address</source>
        <translation>Контролирующая станция, резервный IP-адрес</translation>
    </message>
    <message>
        <source>Outstation, main IP address</source>
        <translation>Контролируемая станция, основной IP-адрес</translation>
    </message>
    <message>
        <source>Outstation, standby IP address</source>
        <translation>Контролируемая станция, резервный IP-адрес</translation>
    </message>
    <message>
        <source>STARTDT and STOPDT are used</source>
        <translation>Используются STARTDT и STOPDT</translation>
    </message>
    <message>
        <source>The broadcast address FFFF is used</source>
        <translation>Используется широковещательный адрес FFFF</translation>
    </message>
    <message>
        <source>Period of clock synchronisation, s</source>
        <translation>Период синхронизации часов, с</translation>
    </message>
    <message>
        <source>Time tags are in</source>
        <translation>Часовой пояс меток времени</translation>
    </message>
    <message>
        <source>The summer time bit SU is used</source>
        <translation>Используется бит летнего времени SU</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Упаковка</translation>
    </message>
    <message>
        <source>SQ bit, spontaneous</source>
        <translation>Бит SQ, спорадическая передача</translation>
    </message>
    <message>
        <source>SQ bit, interrogation</source>
        <translation>Бит SQ, опрос</translation>
    </message>
    <message>
        <source>SQ bit, cyclic</source>
        <translation>Бит SQ, циклическая передача</translation>
    </message>
    <message>
        <source>Longest ASDU, spontaneous</source>
        <translation>Макс. длина ASDU, спорадическая передача</translation>
    </message>
    <message>
        <source>Longest ASDU, interrogation</source>
        <translation>Макс. длина ASDU, опрос</translation>
    </message>
    <message>
        <source>Longest ASDU, cyclic</source>
        <translation>Макс. длина ASDU, циклическая передача</translation>
    </message>
    <message>
        <source>Further rules</source>
        <translation>Дополнительные правила</translation>
    </message>
    <message>
        <source>A command and a value never share an address</source>
        <translation>Адреса команд и значений не совпадают</translation>
    </message>
    <message>
        <source>Each type has one range of addresses</source>
        <translation>У каждого типа один диапазон адресов</translation>
    </message>
    <message>
        <source>Measurements and set points are floats</source>
        <translation>Измерения и уставки — с плавающей запятой</translation>
    </message>
    <message>
        <source>NT and IV come alone; reserved quality bits are 0</source>
        <translation>NT и IV передаются без других флагов; резервные биты качества равны 0</translation>
    </message>
    <message>
        <source>Time tags come only with causes 3 and 5</source>
        <translation>Метки времени — только с причинами передачи 3 и 5</translation>
    </message>
    <message>
        <source>A spontaneous value is a change</source>
        <translation>Значение передаётся спорадически только при изменении</translation>
    </message>
    <message>
        <source>A spontaneous measurement has left its deadband</source>
        <translation>Измерение передаётся спорадически только при выходе за апертуру</translation>
    </message>
    <message>
        <source>An object&apos;s values never go back in time</source>
        <translation>Время значений объекта не идёт назад</translation>
    </message>
    <message>
        <source>Each interrogation is terminated</source>
        <translation>Каждый опрос завершается</translation>
    </message>
    <message>
        <source>An interrogation brings all its signals</source>
        <translation>Опрос возвращает все свои сигналы</translation>
    </message>
    <message>
        <source>An interrogation is refused while one is running</source>
        <translation>Пока идёт опрос, новый отклоняется</translation>
    </message>
    <message>
        <source>FFFF is answered under each common address</source>
        <translation>На FFFF ответ идёт с каждым общим адресом ASDU</translation>
    </message>
    <message>
        <source>After STARTDT, type 70 comes before any value</source>
        <translation>После STARTDT тип 70 приходит раньше любых значений</translation>
    </message>
    <message>
        <source>The master interrogates after type 70</source>
        <translation>После типа 70 контролирующая станция выполняет опрос</translation>
    </message>
    <message>
        <source>The master sets the clock after type 70</source>
        <translation>После типа 70 контролирующая станция устанавливает часы</translation>
    </message>
    <message>
        <source>From power-on until the clock is set, time tags carry IV</source>
        <translation>От включения до установки часов метки времени содержат IV</translation>
    </message>
    <message>
        <source>An execute repeats the value and time tag of its select</source>
        <translation>Исполнение повторяет значение и метку времени выбора</translation>
    </message>
    <message>
        <source>A select has QU 0</source>
        <translation>В команде выбора QU равен 0</translation>
    </message>
    <message>
        <source>Notice without spontaneous data after, s</source>
        <translation>Сообщать об отсутствии спорадических данных через, с</translation>
    </message>
    <message>
        <source>Agreed</source>
        <translation>Согласовано</translation>
    </message>
    <message>
        <source>For the master</source>
        <translation>От контролирующей станции</translation>
    </message>
    <message>
        <source>For the outstation</source>
        <translation>От контролируемой станции</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; allowed: %3</source>
        <translation>%1 не может быть «%2»; допустимо: %3</translation>
    </message>
    <message>
        <source>a list such as 1=4096..8191, 2=9000, with %1 before each &quot;=&quot;</source>
        <translation>список вида 1=4096..8191, 2=9000, где перед каждым «=» стоит %1</translation>
    </message>
    <message>
        <source>an IP address</source>
        <translation>IP-адрес</translation>
    </message>
    <message>
        <source>Common addresses</source>
        <translation>Общие адреса</translation>
    </message>
    <message>
        <source>Common address</source>
        <translation>Общий адрес ASDU</translation>
    </message>
    <message>
        <source>Common address on standby equipment</source>
        <translation>Общий адрес ASDU на резервном оборудовании</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Transmission mode</source>
        <translation>Режим передачи</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Приоритет</translation>
    </message>
    <message>
        <source>Cyclic period, s</source>
        <translation>Период циклической передачи, с</translation>
    </message>
    <message>
        <source>Signals are stale after, s</source>
        <translation>Сигналы устаревают через, с</translation>
    </message>
    <message>
        <source>Measurements are stale after, s</source>
        <translation>Измерения устаревают через, с</translation>
    </message>
    <message>
        <source>The tap position is stale after, s</source>
        <translation>Положение РПН устаревает через, с</translation>
    </message>
    <message>
        <source>From select to execute at most, s</source>
        <translation>От выбора до исполнения не более, с</translation>
    </message>
    <message>
        <source>First address of each type, as in 1=1537</source>
        <translation>Первый адрес каждого типа, например 1=1537</translation>
    </message>
    <message>
        <source>Addresses of each group, as in 1=4096..8191</source>
        <translation>Адреса каждой группы, например 1=4096..8191</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>Присоединение</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Типы</translation>
    </message>
    <message>
        <source>Command address</source>
        <translation>Адрес команды</translation>
    </message>
    <message>
        <source>Command types</source>
        <translation>Типы команд</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Ед. изм.</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Фикс. запятая</translation>
    </message>
    <message>
        <source>On text</source>
        <translation>Текст «вкл»</translation>
    </message>
    <message>
        <source>Off text</source>
        <translation>Текст «откл»</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>Апертура</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Состояния</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>Не импортируется</translation>
    </message>
    <message>
        <source>a whole number up to %1</source>
        <translation>целое число не больше %1</translation>
    </message>
    <message>
        <source>type ids or names, as in 1, 30 or M_SP_NA_1</source>
        <translation>идентификаторы или имена типов, например 1, 30 или M_SP_NA_1</translation>
    </message>
    <message>
        <source>a number from 0, without a thousands separator</source>
        <translation>число от 0, без разделителя тысяч</translation>
    </message>
    <message>
        <source>rows passed over, as no headings come before them: %1</source>
        <translation>пропущено строк, перед которыми нет заголовков: %1</translation>
    </message>
    <message>
        <source>column %1, &quot;%2&quot;, is not imported</source>
        <translation>столбец %1, «%2», не импортируется</translation>
    </message>
    <message>
        <source>column %1, &quot;%2&quot;, means the same as another; reassign one</source>
        <translation>столбец %1, «%2», означает то же, что и другой; переназначьте один из них</translation>
    </message>
    <message>
        <source>the cells without a heading were not imported</source>
        <translation>ячейки без заголовка не импортированы</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for a title, as its row has no address</source>
        <translation>«%1» считается названием раздела, так как в этой строке нет адреса</translation>
    </message>
    <message>
        <source>the row has no address; give it one or remove it</source>
        <translation>в строке нет адреса; укажите его или удалите строку</translation>
    </message>
    <message>
        <source>no row has a heading such as Address, IOA or Адрес; assign the columns yourself</source>
        <translation>ни в одной строке нет заголовка вроде Address, IOA или Адрес; назначьте столбцы вручную</translation>
    </message>
    <message>
        <source>the list holds no signal</source>
        <translation>в перечне нет сигналов</translation>
    </message>
    <message>
        <source>elements are nested deeper than the limit of %1</source>
        <translation>вложенность элементов превышает предел %1</translation>
    </message>
    <message>
        <source>the file uses XML entities, which are refused</source>
        <translation>в файле используются сущности XML, а они не допускаются</translation>
    </message>
    <message>
        <source>not well-formed XML: %1</source>
        <translation>нарушен синтаксис XML: %1</translation>
    </message>
    <message>
        <source>the archive is cut off or damaged (%1)</source>
        <translation>архив обрезан или повреждён (%1)</translation>
    </message>
    <message>
        <source>the archive has more than the limit of %1 entries</source>
        <translation>число элементов в архиве превышает предел %1</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked: %2</source>
        <translation>не удаётся распаковать %1: %2</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB</source>
        <translation>размер распакованного архива превышает предел %1 МиБ</translation>
    </message>
    <message>
        <source>it is damaged, or larger than the archive says</source>
        <translation>данные повреждены или их больше, чем указано в архиве</translation>
    </message>
    <message>
        <source>guessed, as no start-up was seen</source>
        <translation>предположительно, так как запуск не наблюдался</translation>
    </message>
    <message>
        <source>known from a start-up</source>
        <translation>известны по запуску</translation>
    </message>
    <message>
        <source>The connection id</source>
        <translation>Идентификатор соединения</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Адрес</translation>
    </message>
    <message>
        <source>The length of the master&apos;s PDU</source>
        <translation>Длина PDU ведущего устройства</translation>
    </message>
    <message>
        <source>The length of the slave&apos;s PDU</source>
        <translation>Длина PDU ведомого устройства</translation>
    </message>
    <message>
        <source>connection id</source>
        <translation>идентификатор соединения</translation>
    </message>
    <message>
        <source>slave address</source>
        <translation>адрес ведомого устройства</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>канал %1</translation>
    </message>
    <message>
        <source>FSoE master</source>
        <translation>ведущее устройство FSoE</translation>
    </message>
    <message>
        <source>FSoE slave</source>
        <translation>ведомое устройство FSoE</translation>
    </message>
    <message>
        <source>an FSoE PDU has 6 octets, or 7, 11, 15 and so on</source>
        <translation>длина PDU FSoE — 6 октетов либо 7, 11, 15 и так далее</translation>
    </message>
    <message>
        <source>Safety data</source>
        <translation>Данные безопасности</translation>
    </message>
    <message>
        <source>Connection id</source>
        <translation>Идентификатор соединения</translation>
    </message>
    <message>
        <source>output</source>
        <translation>выход</translation>
    </message>
    <message>
        <source>input</source>
        <translation>вход</translation>
    </message>
    <message>
        <source>command</source>
        <translation>команда</translation>
    </message>
    <message>
        <source>PDUs with a good CRC</source>
        <translation>PDU с верной CRC</translation>
    </message>
    <message>
        <source>PDUs with a bad CRC</source>
        <translation>PDU с неверной CRC</translation>
    </message>
    <message>
        <source>PDUs whose CRC was not checked</source>
        <translation>PDU с непроверенной CRC</translation>
    </message>
    <message>
        <source>First resets</source>
        <translation>Первичные сбросы</translation>
    </message>
    <message>
        <source>Longest cycle</source>
        <translation>Наибольший цикл</translation>
    </message>
    <message>
        <source>Delay of a PDU&apos;s copy</source>
        <translation>Задержка копии PDU</translation>
    </message>
    <message>
        <source>Master&apos;s last sequence number</source>
        <translation>Последний порядковый номер ведущего</translation>
    </message>
    <message>
        <source>Slave&apos;s last sequence number</source>
        <translation>Последний порядковый номер ведомого</translation>
    </message>
    <message>
        <source>Slave address</source>
        <translation>Адрес ведомого устройства</translation>
    </message>
    <message>
        <source>Watchdog time, ms</source>
        <translation>Время сторожевого таймера, мс</translation>
    </message>
    <message>
        <source>Application parameters</source>
        <translation>Прикладные параметры</translation>
    </message>
    <message>
        <source>Length of the master&apos;s PDU</source>
        <translation>Длина PDU ведущего устройства</translation>
    </message>
    <message>
        <source>Length of the slave&apos;s PDU</source>
        <translation>Длина PDU ведомого устройства</translation>
    </message>
    <message>
        <source>The slave&apos;s LED should show</source>
        <translation>Ожидаемая индикация ведомого</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Роли</translation>
    </message>
    <message>
        <source>no PDU could be followed</source>
        <translation>не удалось отследить ни одного PDU</translation>
    </message>
    <message>
        <source>The CRC chain and the sequence numbers are right</source>
        <translation>Цепочка CRC и порядковые номера верны</translation>
    </message>
    <message>
        <source>The watchdog does not run out</source>
        <translation>Сторожевой таймер не срабатывает</translation>
    </message>
    <message>
        <source>it never exchanged data</source>
        <translation>обмена данными не было</translation>
    </message>
    <message>
        <source>It is not reset</source>
        <translation>Соединение не сбрасывается</translation>
    </message>
    <message>
        <source>The parameters are those of the project</source>
        <translation>Параметры соответствуют проекту</translation>
    </message>
    <message>
        <source>it takes the start-up, and the slave in the project with all its values</source>
        <translation>нужны запуск в записи и ведомое устройство в проекте со всеми значениями</translation>
    </message>
    <message>
        <source>FSoE</source>
        <translation>FSoE</translation>
    </message>
    <message>
        <source>flickering, then probably 1 flash</source>
        <translation>мерцание, затем, вероятно, 1 вспышка</translation>
    </message>
    <message>
        <source>flickering, then probably 2 flashes</source>
        <translation>мерцание, затем, вероятно, 2 вспышки</translation>
    </message>
    <message>
        <source>flickering, then probably 4 flashes</source>
        <translation>мерцание, затем, вероятно, 4 вспышки</translation>
    </message>
    <message>
        <source>flickering</source>
        <translation>мерцание</translation>
    </message>
    <message>
        <source>its application or a restart asked for it</source>
        <translation>сброс запрошен приложением или вызван перезапуском</translation>
    </message>
    <message>
        <source>blinking</source>
        <translation>мигание</translation>
    </message>
    <message>
        <source>it got a command that was not due; during a start-up, the two usually disagree on the length of the application parameters</source>
        <translation>получена неожиданная команда; при запуске это обычно значит, что у сторон разная длина прикладных параметров</translation>
    </message>
    <message>
        <source>it got an undefined command, so the PDU was damaged or is mapped to the wrong place</source>
        <translation>получена неопределённая команда: PDU повреждён или отображён не на то место</translation>
    </message>
    <message>
        <source>it got another connection&apos;s id</source>
        <translation>получен идентификатор другого соединения</translation>
    </message>
    <message>
        <source>it got a PDU with a wrong CRC</source>
        <translation>получен PDU с неверной CRC</translation>
    </message>
    <message>
        <source>flickering, then probably 6 flashes</source>
        <translation>мерцание, затем, вероятно, 6 вспышек</translation>
    </message>
    <message>
        <source>no new PDU reached it within the watchdog time</source>
        <translation>за время сторожевого таймера не пришёл новый PDU</translation>
    </message>
    <message>
        <source>flickering, then probably 5 flashes</source>
        <translation>мерцание, затем, вероятно, 5 вспышек</translation>
    </message>
    <message>
        <source>the address that the master sent is not the one set on the slave</source>
        <translation>адрес, переданный ведущим устройством, не совпадает с заданным на ведомом</translation>
    </message>
    <message>
        <source>flickering, then probably 3 flashes</source>
        <translation>мерцание, затем, вероятно, 3 вспышки</translation>
    </message>
    <message>
        <source>the slave&apos;s echo differs from what was sent</source>
        <translation>эхо ведомого устройства отличается от переданного</translation>
    </message>
    <message>
        <source>it refuses the length of the communication parameters</source>
        <translation>отклонена длина коммуникационных параметров</translation>
    </message>
    <message>
        <source>it refuses the watchdog time</source>
        <translation>отклонено время сторожевого таймера</translation>
    </message>
    <message>
        <source>it expects another length of the application parameters</source>
        <translation>ожидается другая длина прикладных параметров</translation>
    </message>
    <message>
        <source>it refuses the value of an application parameter</source>
        <translation>отклонено значение прикладного параметра</translation>
    </message>
    <message>
        <source>it refuses a parameter; the code is in its manual</source>
        <translation>отклонён параметр; код описан в руководстве устройства</translation>
    </message>
    <message>
        <source>the standard does not define this code</source>
        <translation>этот код не определён стандартом</translation>
    </message>
    <message>
        <source>steadily on</source>
        <translation>горит постоянно</translation>
    </message>
    <message>
        <source>single flashes</source>
        <translation>одиночные вспышки</translation>
    </message>
    <message>
        <source>%1 has no parameter &quot;%2&quot;</source>
        <translation>у %1 нет параметра «%2»</translation>
    </message>
    <message>
        <source>the choices of %1 are the texts of its PrmText; only its default can be changed</source>
        <translation>варианты %1 заданы текстами его PrmText; изменить можно только значение по умолчанию</translation>
    </message>
    <message>
        <source>%1 cannot allow &quot;%2&quot;; the standard allows %3</source>
        <translation>для %1 нельзя разрешить «%2»; стандарт допускает %3</translation>
    </message>
    <message>
        <source>give %1 one range: how CRC0 covers several could not be verified</source>
        <translation>задайте для %1 один диапазон: не удалось проверить, как CRC0 охватывает несколько</translation>
    </message>
    <message>
        <source>%1 is not in this module&apos;s description, or follows from the others</source>
        <translation>%1 отсутствует в описании этого модуля или выводится из остальных</translation>
    </message>
    <message>
        <source>the default of %1 cannot be &quot;%2&quot;; allowed: %3</source>
        <translation>значением %1 по умолчанию не может быть «%2»; допустимо: %3</translation>
    </message>
    <message>
        <source>module %1 would be left with a wrong CRC, as it lacks a CRC entry or shares one with another module</source>
        <translation>модуль %1 остался бы с неверной CRC: строки CRC у него нет или она общая с другим модулем</translation>
    </message>
    <message>
        <source>the file has octets that are no letters of its encoding, so no exact copy can be made</source>
        <translation>в файле есть октеты, не являющиеся символами его кодировки, поэтому точную копию сделать нельзя</translation>
    </message>
    <message>
        <source>not a device file: it is neither GSD nor GSDML, nor an archive that holds one</source>
        <translation>это не файл описания устройства: не GSD, не GSDML и не архив с таким файлом</translation>
    </message>
    <message>
        <source>there are no safety modules</source>
        <translation>модулей безопасности нет</translation>
    </message>
    <message>
        <source>there is no safety module &quot;%1&quot;; there are %2</source>
        <translation>модуля безопасности «%1» нет; имеются: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several safety modules: %2</source>
        <translation>«%1» подходит к нескольким модулям безопасности: %2</translation>
    </message>
    <message>
        <source>its entries are longer than %1 octets</source>
        <translation>длина его элементов больше %1 октетов</translation>
    </message>
    <message>
        <source>not an ESI file: it has no element EtherCATInfo</source>
        <translation>это не файл ESI: нет элемента EtherCATInfo</translation>
    </message>
    <message>
        <source>there is no FSoE module &quot;%1&quot;; busproof fsoe esi lists them</source>
        <translation>модуля FSoE «%1» нет; их список выводит busproof fsoe esi</translation>
    </message>
    <message>
        <source>%1 is TwinSAFE SC, which is not judged</source>
        <translation>%1 относится к TwinSAFE SC и не оценивается</translation>
    </message>
    <message>
        <source>%1 has no parameter block; choose one of its modules</source>
        <translation>у %1 нет блока параметров; выберите один из модулей устройства</translation>
    </message>
    <message>
        <source>type code %1</source>
        <translation>код типа %1</translation>
    </message>
    <message>
        <source>its configuration octets hold more than Unsigned8 and a 4-octet trailer</source>
        <translation>его октеты конфигурации описывают не только Unsigned8 и 4-октетный трейлер</translation>
    </message>
    <message>
        <source>a number from 0 to %1 is expected, not &quot;%2&quot;</source>
        <translation>ожидается число от 0 до %1, а не «%2»</translation>
    </message>
    <message>
        <source>this %1 has no End%1; the file is cut off or damaged</source>
        <translation>у этого %1 нет End%1; файл обрезан или повреждён</translation>
    </message>
    <message>
        <source>GSD revision %1</source>
        <translation>редакция GSD %1</translation>
    </message>
    <message>
        <source>F-parameters stand outside any Module</source>
        <translation>F-параметры стоят вне блоков Module</translation>
    </message>
    <message>
        <source>there is no %1 = %2</source>
        <translation>отсутствует %1 = %2</translation>
    </message>
    <message>
        <source>an F-parameter must be of type Bit, BitArea or Unsigned</source>
        <translation>F-параметр должен иметь тип Bit, BitArea или Unsigned</translation>
    </message>
    <message>
        <source>ExtUserPrmData = %1 has no type</source>
        <translation>у ExtUserPrmData = %1 нет типа</translation>
    </message>
    <message>
        <source>%1 lies past F_Ext_Module_Prm_Data_Len</source>
        <translation>%1 выходит за F_Ext_Module_Prm_Data_Len</translation>
    </message>
    <message>
        <source>a safety module needs an F_Ext_Module_Prm_Data_Len of at least 14</source>
        <translation>у модуля безопасности F_Ext_Module_Prm_Data_Len должен быть не меньше 14</translation>
    </message>
    <message>
        <source>%1 is described twice</source>
        <translation>%1 описан дважды</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no possible DefaultValue of %2</source>
        <translation>«%1» не может быть значением DefaultValue для %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; are no possible AllowedValues of %2</source>
        <translation>«%1» не может быть значением AllowedValues для %2</translation>
    </message>
    <message>
        <source>it relies on a default of the schema that could not be verified</source>
        <translation>используется значение по умолчанию из схемы, которое не удалось проверить</translation>
    </message>
    <message>
        <source>it has an F-parameter that Busproof does not know</source>
        <translation>есть F-параметр, неизвестный Busproof</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is no whole number of 32 bits</source>
        <translation>%1 имеет значение «%2», а это не 32-битное целое число</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is neither true nor false</source>
        <translation>%1 имеет значение «%2», а это не true и не false</translation>
    </message>
    <message>
        <source>submodule %1 has two F-parameter records</source>
        <translation>у субмодуля %1 две записи F-параметров</translation>
    </message>
    <message>
        <source>the submodule is not marked as PROFIsafeSupported</source>
        <translation>субмодуль не помечен как PROFIsafeSupported</translation>
    </message>
    <message>
        <source>the control octets fit none of the three formats</source>
        <translation>октеты поля управления не соответствуют ни одному из трёх форматов</translation>
    </message>
    <message>
        <source>an S- or U-frame is longer than its four control octets</source>
        <translation>S- или U-кадр длиннее четырёх октетов поля управления</translation>
    </message>
    <message>
        <source>the U-frame does not carry exactly one function</source>
        <translation>в U-кадре должна быть ровно одна функция</translation>
    </message>
    <message>
        <source>the I-frame is too short for an ASDU header</source>
        <translation>I-кадр слишком короток для заголовка ASDU</translation>
    </message>
    <message>
        <source>the file segment&apos;s length does not fit the frame</source>
        <translation>длина сегмента файла не соответствует кадру</translation>
    </message>
    <message>
        <source>the ASDU&apos;s length does not fit its type and object count</source>
        <translation>длина ASDU не соответствует типу и числу объектов</translation>
    </message>
    <message>
        <source>type %1 is not defined</source>
        <translation>тип %1 не определён</translation>
    </message>
    <message>
        <source>object address %1 does not fit 3 octets</source>
        <translation>адрес объекта информации %1 не помещается в 3 октета</translation>
    </message>
    <message>
        <source>object address %1 does not follow the one before, as SQ=1 requires</source>
        <translation>адрес объекта информации %1 не следует за предыдущим, как требует SQ=1</translation>
    </message>
    <message>
        <source>%1 objects of type %2 do not fit one ASDU</source>
        <translation>объекты типа %2 в количестве %1 не помещаются в один ASDU</translation>
    </message>
    <message>
        <source>single point</source>
        <translation>одноэлементная информация</translation>
    </message>
    <message>
        <source>double point</source>
        <translation>двухэлементная информация</translation>
    </message>
    <message>
        <source>step position</source>
        <translation>положение отпаек</translation>
    </message>
    <message>
        <source>bit string</source>
        <translation>строка битов</translation>
    </message>
    <message>
        <source>normalized value</source>
        <translation>нормализованное значение</translation>
    </message>
    <message>
        <source>scaled value</source>
        <translation>масштабированное значение</translation>
    </message>
    <message>
        <source>float value</source>
        <translation>значение с плавающей запятой</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>интегральная сумма</translation>
    </message>
    <message>
        <source>protection event</source>
        <translation>событие защиты</translation>
    </message>
    <message>
        <source>protection starts</source>
        <translation>срабатывание пусковых органов защиты</translation>
    </message>
    <message>
        <source>protection outputs</source>
        <translation>срабатывание выходных цепей защиты</translation>
    </message>
    <message>
        <source>packed single points</source>
        <translation>упакованная одноэлементная информация</translation>
    </message>
    <message>
        <source>normalized value without quality</source>
        <translation>нормализованное значение без описателя качества</translation>
    </message>
    <message>
        <source>single command</source>
        <translation>однопозиционная команда</translation>
    </message>
    <message>
        <source>double command</source>
        <translation>двухпозиционная команда</translation>
    </message>
    <message>
        <source>step command</source>
        <translation>команда пошагового регулирования</translation>
    </message>
    <message>
        <source>normalized set point</source>
        <translation>нормализованная уставка</translation>
    </message>
    <message>
        <source>scaled set point</source>
        <translation>масштабированная уставка</translation>
    </message>
    <message>
        <source>float set point</source>
        <translation>уставка с плавающей запятой</translation>
    </message>
    <message>
        <source>bit string command</source>
        <translation>команда «строка битов»</translation>
    </message>
    <message>
        <source>end of initialization</source>
        <translation>конец инициализации</translation>
    </message>
    <message>
        <source>interrogation</source>
        <translation>опрос</translation>
    </message>
    <message>
        <source>counter interrogation</source>
        <translation>опрос счётчиков</translation>
    </message>
    <message>
        <source>read command</source>
        <translation>команда чтения</translation>
    </message>
    <message>
        <source>clock synchronisation</source>
        <translation>синхронизация часов</translation>
    </message>
    <message>
        <source>test command</source>
        <translation>команда тестирования</translation>
    </message>
    <message>
        <source>reset process</source>
        <translation>сброс процесса</translation>
    </message>
    <message>
        <source>delay acquisition</source>
        <translation>определение запаздывания</translation>
    </message>
    <message>
        <source>normalized parameter</source>
        <translation>нормализованный параметр</translation>
    </message>
    <message>
        <source>scaled parameter</source>
        <translation>масштабированный параметр</translation>
    </message>
    <message>
        <source>float parameter</source>
        <translation>параметр с плавающей запятой</translation>
    </message>
    <message>
        <source>parameter activation</source>
        <translation>активация параметра</translation>
    </message>
    <message>
        <source>file ready</source>
        <translation>файл готов</translation>
    </message>
    <message>
        <source>section ready</source>
        <translation>секция готова</translation>
    </message>
    <message>
        <source>file call</source>
        <translation>вызов файла</translation>
    </message>
    <message>
        <source>last section or segment</source>
        <translation>последняя секция или сегмент</translation>
    </message>
    <message>
        <source>file acknowledgement</source>
        <translation>подтверждение файла</translation>
    </message>
    <message>
        <source>file segment</source>
        <translation>сегмент файла</translation>
    </message>
    <message>
        <source>directory entry</source>
        <translation>элемент директории</translation>
    </message>
    <message>
        <source>log query</source>
        <translation>запрос архива</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>не используется</translation>
    </message>
    <message>
        <source>cyclic</source>
        <translation>циклически</translation>
    </message>
    <message>
        <source>background scan</source>
        <translation>фоновое сканирование</translation>
    </message>
    <message>
        <source>spontaneous</source>
        <translation>спорадически</translation>
    </message>
    <message>
        <source>initialized</source>
        <translation>сообщение об инициализации</translation>
    </message>
    <message>
        <source>request</source>
        <translation>запрос</translation>
    </message>
    <message>
        <source>activation</source>
        <translation>активация</translation>
    </message>
    <message>
        <source>confirmation</source>
        <translation>подтверждение</translation>
    </message>
    <message>
        <source>deactivation</source>
        <translation>деактивация</translation>
    </message>
    <message>
        <source>deactivation confirmed</source>
        <translation>подтверждение деактивации</translation>
    </message>
    <message>
        <source>termination</source>
        <translation>завершение активации</translation>
    </message>
    <message>
        <source>caused by a remote command</source>
        <translation>вызвано удалённой командой</translation>
    </message>
    <message>
        <source>caused by a local command</source>
        <translation>вызвано местной командой</translation>
    </message>
    <message>
        <source>file transfer</source>
        <translation>передача файлов</translation>
    </message>
    <message>
        <source>security extension</source>
        <translation>расширение защиты информации</translation>
    </message>
    <message>
        <source>reserved</source>
        <translation>резерв</translation>
    </message>
    <message>
        <source>station interrogation</source>
        <translation>опрос станции</translation>
    </message>
    <message>
        <source>group interrogation</source>
        <translation>опрос группы</translation>
    </message>
    <message>
        <source>counter group interrogation</source>
        <translation>опрос группы счётчиков</translation>
    </message>
    <message>
        <source>unknown type</source>
        <translation>неизвестный тип</translation>
    </message>
    <message>
        <source>unknown cause</source>
        <translation>неизвестная причина передачи</translation>
    </message>
    <message>
        <source>unknown common address</source>
        <translation>неизвестный общий адрес ASDU</translation>
    </message>
    <message>
        <source>unknown object address</source>
        <translation>неизвестный адрес объекта информации</translation>
    </message>
    <message>
        <source>private</source>
        <translation>частный диапазон</translation>
    </message>
    <message>
        <source>off</source>
        <translation>откл.</translation>
    </message>
    <message>
        <source>on</source>
        <translation>вкл.</translation>
    </message>
    <message>
        <source>in between</source>
        <translation>промежуточное</translation>
    </message>
    <message>
        <source>contradictory</source>
        <translation>противоречивое</translation>
    </message>
    <message>
        <source>not permitted</source>
        <translation>не разрешено</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>ниже</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>выше</translation>
    </message>
    <message>
        <source>unspecified</source>
        <translation>не определено</translation>
    </message>
    <message>
        <source>short pulse</source>
        <translation>короткий импульс</translation>
    </message>
    <message>
        <source>long pulse</source>
        <translation>длинный импульс</translation>
    </message>
    <message>
        <source>latched</source>
        <translation>постоянный выход</translation>
    </message>
    <message>
        <source>execute</source>
        <translation>исполнение</translation>
    </message>
    <message>
        <source>select</source>
        <translation>выбор</translation>
    </message>
    <message>
        <source>power on</source>
        <translation>включение питания</translation>
    </message>
    <message>
        <source>local reset</source>
        <translation>местный сброс</translation>
    </message>
    <message>
        <source>remote reset</source>
        <translation>удалённый сброс</translation>
    </message>
    <message>
        <source>whole station</source>
        <translation>вся станция</translation>
    </message>
    <message>
        <source>one group</source>
        <translation>одна группа</translation>
    </message>
    <message>
        <source>all counters</source>
        <translation>все счётчики</translation>
    </message>
    <message>
        <source>read</source>
        <translation>чтение</translation>
    </message>
    <message>
        <source>freeze</source>
        <translation>фиксация</translation>
    </message>
    <message>
        <source>freeze and reset</source>
        <translation>фиксация со сбросом</translation>
    </message>
    <message>
        <source>general reset</source>
        <translation>общий сброс</translation>
    </message>
    <message>
        <source>empty the event buffer</source>
        <translation>очистка буфера событий</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>порог</translation>
    </message>
    <message>
        <source>smoothing</source>
        <translation>сглаживание</translation>
    </message>
    <message>
        <source>low limit</source>
        <translation>нижний предел</translation>
    </message>
    <message>
        <source>high limit</source>
        <translation>верхний предел</translation>
    </message>
    <message>
        <source>all loaded parameters</source>
        <translation>все загруженные параметры</translation>
    </message>
    <message>
        <source>this object&apos;s parameter</source>
        <translation>параметр этого объекта</translation>
    </message>
    <message>
        <source>this object&apos;s cyclic sending</source>
        <translation>циклическая передача этого объекта</translation>
    </message>
    <message>
        <source>select file</source>
        <translation>выбор файла</translation>
    </message>
    <message>
        <source>call file</source>
        <translation>вызов файла</translation>
    </message>
    <message>
        <source>drop file</source>
        <translation>деактивация файла</translation>
    </message>
    <message>
        <source>delete file</source>
        <translation>удаление файла</translation>
    </message>
    <message>
        <source>select section</source>
        <translation>выбор секции</translation>
    </message>
    <message>
        <source>call section</source>
        <translation>вызов секции</translation>
    </message>
    <message>
        <source>drop section</source>
        <translation>деактивация секции</translation>
    </message>
    <message>
        <source>file done</source>
        <translation>файл передан</translation>
    </message>
    <message>
        <source>file aborted</source>
        <translation>передача файла прервана</translation>
    </message>
    <message>
        <source>section done</source>
        <translation>секция передана</translation>
    </message>
    <message>
        <source>section aborted</source>
        <translation>передача секции прервана</translation>
    </message>
    <message>
        <source>file good</source>
        <translation>файл принят</translation>
    </message>
    <message>
        <source>file bad</source>
        <translation>файл не принят</translation>
    </message>
    <message>
        <source>section good</source>
        <translation>секция принята</translation>
    </message>
    <message>
        <source>section bad</source>
        <translation>секция не принята</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>no memory</source>
        <translation>нет памяти</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>контрольная сумма</translation>
    </message>
    <message>
        <source>unexpected service</source>
        <translation>непредусмотренная услуга</translation>
    </message>
    <message>
        <source>unexpected file</source>
        <translation>непредусмотренный файл</translation>
    </message>
    <message>
        <source>unexpected section</source>
        <translation>непредусмотренная секция</translation>
    </message>
    <message>
        <source>Blocked (BL)</source>
        <translation>Блокировка (BL)</translation>
    </message>
    <message>
        <source>Substituted (SB)</source>
        <translation>Замещение (SB)</translation>
    </message>
    <message>
        <source>Not topical (NT)</source>
        <translation>Неактуально (NT)</translation>
    </message>
    <message>
        <source>Invalid (IV)</source>
        <translation>Недействительно (IV)</translation>
    </message>
    <message>
        <source>Elapsed time invalid (EI)</source>
        <translation>Интервал времени недействителен (EI)</translation>
    </message>
    <message>
        <source>Output (QU)</source>
        <translation>Выход (QU)</translation>
    </message>
    <message>
        <source>Select or execute (S/E)</source>
        <translation>Выбор или исполнение (S/E)</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Миллисекунды</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Минута</translation>
    </message>
    <message>
        <source>Time substituted (GEN)</source>
        <translation>Время замещено (GEN)</translation>
    </message>
    <message>
        <source>Time invalid (IV)</source>
        <translation>Время недействительно (IV)</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Общий</translation>
    </message>
    <message>
        <source>Phase L1</source>
        <translation>Фаза L1</translation>
    </message>
    <message>
        <source>Phase L2</source>
        <translation>Фаза L2</translation>
    </message>
    <message>
        <source>Phase L3</source>
        <translation>Фаза L3</translation>
    </message>
    <message>
        <source>State (SPI)</source>
        <translation>Состояние (SPI)</translation>
    </message>
    <message>
        <source>State (DPI)</source>
        <translation>Состояние (DPI)</translation>
    </message>
    <message>
        <source>Overflow (OV)</source>
        <translation>Переполнение (OV)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Положение</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>Переходное состояние</translation>
    </message>
    <message>
        <source>Normalized value</source>
        <translation>Нормализованное значение</translation>
    </message>
    <message>
        <source>Scaled value</source>
        <translation>Масштабированное значение</translation>
    </message>
    <message>
        <source>Float value</source>
        <translation>Значение с плавающей запятой</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Биты</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменения</translation>
    </message>
    <message>
        <source>Counter reading</source>
        <translation>Показание счётчика</translation>
    </message>
    <message>
        <source>Carry (CY)</source>
        <translation>Перенос (CY)</translation>
    </message>
    <message>
        <source>Adjusted (CA)</source>
        <translation>Счётчик установлен (CA)</translation>
    </message>
    <message>
        <source>Event state</source>
        <translation>Состояние события</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Пуски</translation>
    </message>
    <message>
        <source>Earth current</source>
        <translation>Ток на землю</translation>
    </message>
    <message>
        <source>Reverse direction</source>
        <translation>Обратное направление</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Выходы</translation>
    </message>
    <message>
        <source>Qualifier (QL)</source>
        <translation>Описатель (QL)</translation>
    </message>
    <message>
        <source>Cause of the start</source>
        <translation>Причина инициализации</translation>
    </message>
    <message>
        <source>Parameters changed</source>
        <translation>Параметры изменены</translation>
    </message>
    <message>
        <source>Scope (QOI)</source>
        <translation>Объём опроса (QOI)</translation>
    </message>
    <message>
        <source>Counters (RQT)</source>
        <translation>Счётчики (RQT)</translation>
    </message>
    <message>
        <source>Action (FRZ)</source>
        <translation>Действие (FRZ)</translation>
    </message>
    <message>
        <source>Reset (QRP)</source>
        <translation>Сброс (QRP)</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Тестовая комбинация</translation>
    </message>
    <message>
        <source>Test counter</source>
        <translation>Счётчик тестов</translation>
    </message>
    <message>
        <source>Kind of parameter</source>
        <translation>Вид параметра</translation>
    </message>
    <message>
        <source>Changed locally</source>
        <translation>Изменён на месте</translation>
    </message>
    <message>
        <source>Not in use</source>
        <translation>Не в работе</translation>
    </message>
    <message>
        <source>Activates</source>
        <translation>Активирует</translation>
    </message>
    <message>
        <source>File number</source>
        <translation>Номер файла</translation>
    </message>
    <message>
        <source>Section number</source>
        <translation>Номер секции</translation>
    </message>
    <message>
        <source>Segment length</source>
        <translation>Длина сегмента</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Контрольная сумма</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Отклонено</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>Не готово</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Подтверждение</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Last entry</source>
        <translation>Последний элемент</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Директория</translation>
    </message>
    <message>
        <source>Being transferred</source>
        <translation>Передаётся</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Час</translation>
    </message>
    <message>
        <source>Summer time (SU)</source>
        <translation>Летнее время (SU)</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>День</translation>
    </message>
    <message>
        <source>Weekday</source>
        <translation>День недели</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Месяц</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Год</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>недействительно</translation>
    </message>
    <message>
        <source>not topical</source>
        <translation>неактуально</translation>
    </message>
    <message>
        <source>substituted</source>
        <translation>замещено</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>блокировано</translation>
    </message>
    <message>
        <source>overflow</source>
        <translation>переполнение</translation>
    </message>
    <message>
        <source>elapsed time invalid</source>
        <translation>интервал времени недействителен</translation>
    </message>
    <message>
        <source>carry</source>
        <translation>перенос</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>счётчик установлен</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>переходное состояние</translation>
    </message>
    <message>
        <source>time invalid</source>
        <translation>время недействительно</translation>
    </message>
    <message>
        <source>time substituted</source>
        <translation>время замещено</translation>
    </message>
    <message>
        <source>good</source>
        <translation>норма</translation>
    </message>
    <message>
        <source>malformed: %1</source>
        <translation>ошибка формата: %1</translation>
    </message>
    <message>
        <source>Object %1</source>
        <translation>Объект %1</translation>
    </message>
    <message>
        <source>Object address</source>
        <translation>Адрес объекта информации</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Сегмент</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Ошибка формата</translation>
    </message>
    <message>
        <source>ASDU header</source>
        <translation>Заголовок ASDU</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Sequence (SQ)</source>
        <translation>Последовательность (SQ)</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Объекты</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Negative (P/N)</source>
        <translation>Отрицательное (P/N)</translation>
    </message>
    <message>
        <source>Test (T)</source>
        <translation>Тест (T)</translation>
    </message>
    <message>
        <source>Originator</source>
        <translation>Инициатор</translation>
    </message>
    <message>
        <source>Not decoded</source>
        <translation>Не декодировано</translation>
    </message>
    <message>
        <source>%1, %2, CA %3</source>
        <translation>%1, %2, CA %3</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>отрицательное</translation>
    </message>
    <message>
        <source>%1 objects from IOA %2</source>
        <translation>объектов: %1, начиная с IOA %2</translation>
    </message>
    <message>
        <source>IOA %1</source>
        <translation>IOA %1</translation>
    </message>
    <message>
        <source>private type %1</source>
        <translation>частный тип %1</translation>
    </message>
    <message>
        <source>reserved type %1</source>
        <translation>резервный тип %1</translation>
    </message>
    <message>
        <source>IEC 104</source>
        <translation>МЭК 104</translation>
    </message>
    <message>
        <source>%1-frame</source>
        <translation>%1-кадр</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>Send number N(S)</source>
        <translation>Номер передачи N(S)</translation>
    </message>
    <message>
        <source>Receive number N(R)</source>
        <translation>Номер приёма N(R)</translation>
    </message>
    <message>
        <source>it sent octets that are no IEC 104 frame</source>
        <translation>другая сторона передала октеты, не являющиеся кадром МЭК 104</translation>
    </message>
    <message>
        <source>it sent an I- or S-frame while the link was stopped</source>
        <translation>другая сторона передала I- или S-кадр при остановленном соединении</translation>
    </message>
    <message>
        <source>it acknowledged frames that were not outstanding</source>
        <translation>другая сторона подтвердила кадры, не ожидавшие подтверждения</translation>
    </message>
    <message>
        <source>its first N(S) was not 0</source>
        <translation>первый N(S) другой стороны не равен 0</translation>
    </message>
    <message>
        <source>its N(S) was out of order</source>
        <translation>другая сторона нарушила порядок N(S)</translation>
    </message>
    <message>
        <source>it sent a STARTDT or STOPDT that belongs to the other role</source>
        <translation>другая сторона передала STARTDT или STOPDT, не соответствующий её роли</translation>
    </message>
    <message>
        <source>an I-frame was not acknowledged within t1</source>
        <translation>I-кадр не подтверждён за время t1</translation>
    </message>
    <message>
        <source>STARTDT or STOPDT was not confirmed within t1</source>
        <translation>STARTDT или STOPDT не подтверждён за время t1</translation>
    </message>
    <message>
        <source>a test frame was not confirmed within t1</source>
        <translation>тестовый кадр не подтверждён за время t1</translation>
    </message>
    <message>
        <source>as agreed</source>
        <translation>как согласовано</translation>
    </message>
    <message>
        <source>the standard&apos;s default, as no agreed value is known</source>
        <translation>по умолчанию из стандарта, так как согласованное значение неизвестно</translation>
    </message>
    <message>
        <source>TESTFR act</source>
        <translation>TESTFR act</translation>
    </message>
    <message>
        <source>STARTDT act</source>
        <translation>STARTDT act</translation>
    </message>
    <message>
        <source>STOPDT act</source>
        <translation>STOPDT act</translation>
    </message>
    <message>
        <source>after STOPDT was confirmed</source>
        <translation>после подтверждения STOPDT</translation>
    </message>
    <message>
        <source>before STARTDT</source>
        <translation>до STARTDT</translation>
    </message>
    <message>
        <source>before STARTDT was confirmed</source>
        <translation>до подтверждения STARTDT</translation>
    </message>
    <message>
        <source>an I-frame</source>
        <translation>I-кадр</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no link parameter; give k, w, t1, t2 or t3, as in k=12,t1=15</source>
        <translation>«%1» не является параметром соединения; укажите k, w, t1, t2 или t3, например k=12,t1=15</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2</source>
        <translation>значение %1 должно быть целым числом от 1 до %2</translation>
    </message>
    <message>
        <source>the length is not between 4 and 253</source>
        <translation>длина вне диапазона от 4 до 253</translation>
    </message>
    <message>
        <source>a frame had to begin here, with 68</source>
        <translation>здесь должен был начаться кадр, с октета 68</translation>
    </message>
    <message>
        <source>cancel</source>
        <translation>отмена</translation>
    </message>
    <message>
        <source>the master asked again</source>
        <translation>контролирующая станция повторила запрос</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>не проверено</translation>
    </message>
    <message>
        <source>negative confirmation</source>
        <translation>отрицательное подтверждение</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>отклонено</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>подтверждено</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>отменено</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>завершено</translation>
    </message>
    <message>
        <source>unfinished</source>
        <translation>не завершено</translation>
    </message>
    <message>
        <source>unanswered</source>
        <translation>без ответа</translation>
    </message>
    <message>
        <source>nothing more came for a minute</source>
        <translation>в течение минуты больше ничего не пришло</translation>
    </message>
    <message>
        <source>the connection ended first</source>
        <translation>соединение закрылось раньше</translation>
    </message>
    <message>
        <source>nothing more came until the capture ended</source>
        <translation>до конца записи больше ничего не пришло</translation>
    </message>
    <message>
        <source>I-frames</source>
        <translation>I-кадры</translation>
    </message>
    <message>
        <source>S-frames</source>
        <translation>S-кадры</translation>
    </message>
    <message>
        <source>U-frames</source>
        <translation>U-кадры</translation>
    </message>
    <message>
        <source>Interrogations</source>
        <translation>Опросы</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Отклонённые запросы</translation>
    </message>
    <message>
        <source>Malformed frames</source>
        <translation>Кадры с ошибкой формата</translation>
    </message>
    <message>
        <source>Most frames unacknowledged (k)</source>
        <translation>Максимум неподтверждённых кадров (k)</translation>
    </message>
    <message>
        <source>Most frames acknowledged at once (w)</source>
        <translation>Максимум кадров, подтверждённых за раз (w)</translation>
    </message>
    <message>
        <source>Longest wait for an acknowledgement (t1, t2)</source>
        <translation>Наибольшее ожидание подтверждения (t1, t2)</translation>
    </message>
    <message>
        <source>Longest silence (t3)</source>
        <translation>Наибольший простой (t3)</translation>
    </message>
    <message>
        <source>no frame was seen to be acknowledged</source>
        <translation>подтверждений кадров не наблюдалось</translation>
    </message>
    <message>
        <source>needs the agreed value, and traffic that tests it</source>
        <translation>нужны согласованное значение и трафик, позволяющий его проверить</translation>
    </message>
    <message>
        <source>Frames are well formed</source>
        <translation>Формат кадров верен</translation>
    </message>
    <message>
        <source>no whole frame was seen</source>
        <translation>не было ни одного целого кадра</translation>
    </message>
    <message>
        <source>Data flows only while started</source>
        <translation>Данные передаются только после старта</translation>
    </message>
    <message>
        <source>STARTDT followed by data was not seen</source>
        <translation>STARTDT с последующими данными не наблюдался</translation>
    </message>
    <message>
        <source>Sequence numbers run on</source>
        <translation>Порядковые номера идут подряд</translation>
    </message>
    <message>
        <source>too few I-frames were seen</source>
        <translation>слишком мало I-кадров</translation>
    </message>
    <message>
        <source>Acknowledgements fit</source>
        <translation>Подтверждения верны</translation>
    </message>
    <message>
        <source>Window k is kept</source>
        <translation>Окно k соблюдается</translation>
    </message>
    <message>
        <source>Answers come within t1</source>
        <translation>Ответы приходят в пределах t1</translation>
    </message>
    <message>
        <source>Acknowledged after w frames</source>
        <translation>Подтверждение после w кадров</translation>
    </message>
    <message>
        <source>Acknowledged within t2</source>
        <translation>Подтверждение в пределах t2</translation>
    </message>
    <message>
        <source>Idle link is tested after t3</source>
        <translation>При простое соединение тестируется через t3</translation>
    </message>
    <message>
        <source>Interrogations finish</source>
        <translation>Опросы завершаются</translation>
    </message>
    <message>
        <source>no whole interrogation was seen</source>
        <translation>не было ни одного полного опроса</translation>
    </message>
    <message>
        <source>Commands are answered</source>
        <translation>На команды приходят ответы</translation>
    </message>
    <message>
        <source>no command with its answer was seen</source>
        <translation>не было ни одной команды с ответом</translation>
    </message>
    <message>
        <source>Requests are accepted</source>
        <translation>Запросы принимаются</translation>
    </message>
    <message>
        <source>no request with its answer was seen</source>
        <translation>не было ни одного запроса с ответом</translation>
    </message>
    <message>
        <source>outstation</source>
        <translation>контролируемая станция</translation>
    </message>
    <message>
        <source>signed is an assumption</source>
        <translation>наличие знака — предположение</translation>
    </message>
    <message>
        <source>tms to ty together; needs the RTC option</source>
        <translation>от tms до ty вместе; нужна опция RTC</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no whole number from %2 to %3</source>
        <translation>«%1» не является целым числом от %2 до %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no factor; write one such as 0.01 or 57.7/5000</source>
        <translation>«%1» не является множителем; укажите, например, 0.01 или 57.7/5000</translation>
    </message>
    <message>
        <source>no valid time</source>
        <translation>нет действительного времени</translation>
    </message>
    <message>
        <source>%1 counts</source>
        <translation>%1 ед. кода</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is empty or used twice; each entry needs its own</source>
        <translation>имя «%1» пусто или повторяется; каждому элементу нужно своё</translation>
    </message>
    <message>
        <source>%1: the type bit goes with coils and discrete inputs, and only it</source>
        <translation>%1: тип bit допустим только для флагов и дискретных входов, и для них допустим только он</translation>
    </message>
    <message>
        <source>%1 ends beyond address 65535, or is wider than the largest read</source>
        <translation>%1 выходит за адрес 65535 или длиннее наибольшего блока чтения</translation>
    </message>
    <message>
        <source>%1 has the address and type of %2</source>
        <translation>у %1 те же адрес и тип, что у %2</translation>
    </message>
    <message>
        <source>a map has 1 to %1 entries</source>
        <translation>число элементов карты должно быть от 1 до %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Устройство</translation>
    </message>
    <message>
        <source>Largest read</source>
        <translation>Наибольший блок чтения</translation>
    </message>
    <message>
        <source>Largest gap</source>
        <translation>Наибольший пропуск</translation>
    </message>
    <message>
        <source>Voltage ratio</source>
        <translation>Коэффициент ТН</translation>
    </message>
    <message>
        <source>Current ratio</source>
        <translation>Коэффициент ТТ</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Порядок слов</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Коэффициент</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no change; write KEY=VALUE or NAME.COLUMN=VALUE</source>
        <translation>«%1» не задаёт изменение; пишите KEY=VALUE или NAME.COLUMN=VALUE</translation>
    </message>
    <message>
        <source>no entry is named %1</source>
        <translation>нет элемента с именем %1</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is not known, or holds no text or number</source>
        <translation>ключ «%1» неизвестен или содержит не текст и не число</translation>
    </message>
    <message>
        <source>not a device map, as it is not JSON: %1</source>
        <translation>это не карта регистров, так как это не JSON: %1</translation>
    </message>
    <message>
        <source>not a device map: its &quot;format&quot; must be &quot;%1&quot;</source>
        <translation>это не карта регистров: значением &quot;format&quot; должно быть &quot;%1&quot;</translation>
    </message>
    <message>
        <source>this Busproof reads maps of &quot;version&quot; %1; a later one needs a later Busproof</source>
        <translation>эта версия Busproof читает карты с &quot;version&quot; %1; для более новой карты нужна более новая версия Busproof</translation>
    </message>
    <message>
        <source>%1, entry %2</source>
        <translation>%1, элемент %2</translation>
    </message>
    <message>
        <source>exists already and is no device map; choose another name</source>
        <translation>уже существует и не является картой регистров; выберите другое имя</translation>
    </message>
    <message>
        <source>a unit id is at most 255</source>
        <translation>адрес устройства не может быть больше 255</translation>
    </message>
    <message>
        <source>no entries stand under headings such as Name and Address</source>
        <translation>нет строк под такими заголовками, как Name и Address</translation>
    </message>
    <message>
        <source>addresses are taken as they go on the wire; if 30001 or 40001 means the first register, write 0</source>
        <translation>адреса понимаются так, как передаются в линии; если 30001 или 40001 означает первый регистр, пишите 0</translation>
    </message>
    <message>
        <source>column %1, &quot;%2&quot;, means the same as another; rename one</source>
        <translation>столбец %1, «%2», означает то же, что и другой; переименуйте один из них</translation>
    </message>
    <message>
        <source>without a column Table or Type, input registers and u16 are assumed</source>
        <translation>без столбца Table или Type принимаются входные регистры и u16</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for a title</source>
        <translation>строка «%1» принята за заголовок</translation>
    </message>
    <message>
        <source>without a valid time</source>
        <translation>без действительного времени</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>отстают на %1</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>спешат на %1</translation>
    </message>
    <message>
        <source>%1 unit %2</source>
        <translation>%1 устройство %2</translation>
    </message>
    <message>
        <source>Plant a fault</source>
        <translation>Внести неисправность</translation>
    </message>
    <message>
        <source>For this many requests</source>
        <translation>На столько запросов</translation>
    </message>
    <message>
        <source>Late by, s</source>
        <translation>Задержка, с</translation>
    </message>
    <message>
        <source>Change the wiring</source>
        <translation>Изменить схему подключения</translation>
    </message>
    <message>
        <source>Fix a value</source>
        <translation>Зафиксировать значение</translation>
    </message>
    <message>
        <source>Raw value; empty frees it</source>
        <translation>Код значения; пусто — снять фиксацию</translation>
    </message>
    <message>
        <source>Put the clock off</source>
        <translation>Сдвинуть часы</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Секунды</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>имитация</translation>
    </message>
    <message>
        <source>client</source>
        <translation>клиент</translation>
    </message>
    <message>
        <source>set the clock</source>
        <translation>установка часов</translation>
    </message>
    <message>
        <source>exception %1, %2</source>
        <translation>исключение %1, %2</translation>
    </message>
    <message>
        <source>the run ended first</source>
        <translation>работа завершилась раньше</translation>
    </message>
    <message>
        <source>no answer to the connection attempt</source>
        <translation>нет ответа на попытку соединения</translation>
    </message>
    <message>
        <source>no answer within %1</source>
        <translation>нет ответа за %1</translation>
    </message>
    <message>
        <source>the answer %1 does not fit the request</source>
        <translation>ответ %1 не соответствует запросу</translation>
    </message>
    <message>
        <source>the answer holds %1 octets instead of %2</source>
        <translation>октетов в ответе: %1 вместо %2</translation>
    </message>
    <message>
        <source>%1 at address %2</source>
        <translation>%1 по адресу %2</translation>
    </message>
    <message>
        <source>its values</source>
        <translation>значения</translation>
    </message>
    <message>
        <source>polling</source>
        <translation>опрос</translation>
    </message>
    <message>
        <source>answers; requests in a round: %1</source>
        <translation>отвечает; запросов за цикл: %1</translation>
    </message>
    <message>
        <source>the answer has the wrong length</source>
        <translation>неверная длина ответа</translation>
    </message>
    <message>
        <source>its map has no clock</source>
        <translation>в карте регистров нет часов</translation>
    </message>
    <message>
        <source>its clock cannot be read: %1</source>
        <translation>не удаётся прочитать часы: %1</translation>
    </message>
    <message>
        <source>its clock has the other layout; give it the type %1 in the map</source>
        <translation>у часов другой формат; задайте для них в карте тип %1</translation>
    </message>
    <message>
        <source>the write failed: %1</source>
        <translation>не удалось записать: %1</translation>
    </message>
    <message>
        <source>set, and read back as %1; before, it was %2</source>
        <translation>часы установлены, прочитано: %1; до установки: %2</translation>
    </message>
    <message>
        <source>the write was confirmed, but the clock reads %1</source>
        <translation>запись подтверждена, но часы показывают %1</translation>
    </message>
    <message>
        <source>the CRC is wrong</source>
        <translation>неверная CRC</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>адрес %1</translation>
    </message>
    <message>
        <source>%1 from address %2</source>
        <translation>%1 с адреса %2</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>Значение %1</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Исключение</translation>
    </message>
    <message>
        <source>Read from address</source>
        <translation>Адрес чтения</translation>
    </message>
    <message>
        <source>Read count</source>
        <translation>Количество для чтения</translation>
    </message>
    <message>
        <source>Write to address</source>
        <translation>Адрес записи</translation>
    </message>
    <message>
        <source>Write count</source>
        <translation>Количество для записи</translation>
    </message>
    <message>
        <source>Byte count</source>
        <translation>Число октетов</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Запрос</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Ответ</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>устройство %1</translation>
    </message>
    <message>
        <source>exception %1: %2</source>
        <translation>исключение %1: %2</translation>
    </message>
    <message>
        <source>Modbus</source>
        <translation>Modbus</translation>
    </message>
    <message>
        <source>Transaction id</source>
        <translation>Идентификатор транзакции</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>%1 (right)</source>
        <translation>%1 (верно)</translation>
    </message>
    <message>
        <source>read coils</source>
        <translation>чтение флагов</translation>
    </message>
    <message>
        <source>read discrete inputs</source>
        <translation>чтение дискретных входов</translation>
    </message>
    <message>
        <source>read holding registers</source>
        <translation>чтение регистров хранения</translation>
    </message>
    <message>
        <source>read input registers</source>
        <translation>чтение входных регистров</translation>
    </message>
    <message>
        <source>write single coil</source>
        <translation>запись одного флага</translation>
    </message>
    <message>
        <source>write single register</source>
        <translation>запись одного регистра</translation>
    </message>
    <message>
        <source>read exception status</source>
        <translation>чтение статуса исключений</translation>
    </message>
    <message>
        <source>diagnostics</source>
        <translation>диагностика</translation>
    </message>
    <message>
        <source>get event counter</source>
        <translation>чтение счётчика событий</translation>
    </message>
    <message>
        <source>get event log</source>
        <translation>чтение журнала событий</translation>
    </message>
    <message>
        <source>write multiple coils</source>
        <translation>запись нескольких флагов</translation>
    </message>
    <message>
        <source>write multiple registers</source>
        <translation>запись нескольких регистров</translation>
    </message>
    <message>
        <source>report server id</source>
        <translation>чтение идентификатора сервера</translation>
    </message>
    <message>
        <source>read file record</source>
        <translation>чтение из файла</translation>
    </message>
    <message>
        <source>write file record</source>
        <translation>запись в файл</translation>
    </message>
    <message>
        <source>mask write register</source>
        <translation>запись регистра по маске</translation>
    </message>
    <message>
        <source>read and write registers</source>
        <translation>чтение и запись регистров</translation>
    </message>
    <message>
        <source>read FIFO queue</source>
        <translation>чтение очереди FIFO</translation>
    </message>
    <message>
        <source>encapsulated interface transport</source>
        <translation>инкапсулированный транспорт интерфейса</translation>
    </message>
    <message>
        <source>maker&apos;s own function</source>
        <translation>функция изготовителя</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>недопустимая функция</translation>
    </message>
    <message>
        <source>illegal data address</source>
        <translation>недопустимый адрес данных</translation>
    </message>
    <message>
        <source>illegal data value</source>
        <translation>недопустимое значение данных</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>отказ устройства</translation>
    </message>
    <message>
        <source>accepted, but will take long</source>
        <translation>принято, но займёт много времени</translation>
    </message>
    <message>
        <source>device busy</source>
        <translation>устройство занято</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>ошибка чётности памяти</translation>
    </message>
    <message>
        <source>gateway path unavailable</source>
        <translation>путь через шлюз недоступен</translation>
    </message>
    <message>
        <source>the device behind the gateway did not answer</source>
        <translation>устройство за шлюзом не ответило</translation>
    </message>
    <message>
        <source>unknown exception</source>
        <translation>неизвестное исключение</translation>
    </message>
    <message>
        <source>coil</source>
        <translation>флаг</translation>
    </message>
    <message>
        <source>discrete input</source>
        <translation>дискретный вход</translation>
    </message>
    <message>
        <source>holding register</source>
        <translation>регистр хранения</translation>
    </message>
    <message>
        <source>input register</source>
        <translation>входной регистр</translation>
    </message>
    <message>
        <source>a header had to begin here, with protocol id 0 and a length of 2 to 254</source>
        <translation>здесь должен был начаться заголовок с идентификатором протокола 0 и длиной от 2 до 254</translation>
    </message>
    <message>
        <source>no frame with a right CRC begins here</source>
        <translation>здесь не начинается кадр с верной CRC</translation>
    </message>
    <message>
        <source>later requests had been answered</source>
        <translation>уже пришли ответы на более поздние запросы</translation>
    </message>
    <message>
        <source>no open request has its transaction id</source>
        <translation>нет открытого запроса с таким идентификатором транзакции</translation>
    </message>
    <message>
        <source>that unit has no open request for that function</source>
        <translation>к этому устройству нет открытого запроса с такой функцией</translation>
    </message>
    <message>
        <source>the request with its transaction id has another function</source>
        <translation>у запроса с этим идентификатором транзакции другая функция</translation>
    </message>
    <message>
        <source>the request with its transaction id is for another unit</source>
        <translation>запрос с этим идентификатором транзакции адресован другому устройству</translation>
    </message>
    <message>
        <source>when the client had gone on to its next request</source>
        <translation>когда клиент уже перешёл к следующему запросу</translation>
    </message>
    <message>
        <source>which is more than 3 s</source>
        <translation>что больше 3 с</translation>
    </message>
    <message>
        <source>the client went on to its next request</source>
        <translation>клиент перешёл к следующему запросу</translation>
    </message>
    <message>
        <source>nothing had come</source>
        <translation>ничего не пришло</translation>
    </message>
    <message>
        <source>the connection ended</source>
        <translation>соединение закрылось</translation>
    </message>
    <message>
        <source>the capture ended</source>
        <translation>запись закончилась</translation>
    </message>
    <message>
        <source>the function code is not between 1 and 127</source>
        <translation>код функции вне диапазона от 1 до 127</translation>
    </message>
    <message>
        <source>an exception answer holds exactly one octet, its code</source>
        <translation>ответ с исключением должен содержать ровно один октет — его код</translation>
    </message>
    <message>
        <source>the byte count does not fit the frame&apos;s length</source>
        <translation>число октетов не соответствует длине кадра</translation>
    </message>
    <message>
        <source>the frame&apos;s length does not fit its function</source>
        <translation>длина кадра не соответствует его функции</translation>
    </message>
    <message>
        <source>the byte count does not fit the number of values</source>
        <translation>число октетов не соответствует числу значений</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Запросы</translation>
    </message>
    <message>
        <source>Normal answers</source>
        <translation>Нормальные ответы</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Исключения</translation>
    </message>
    <message>
        <source>Requests not answered</source>
        <translation>Запросы без ответа</translation>
    </message>
    <message>
        <source>Late answers</source>
        <translation>Запоздавшие ответы</translation>
    </message>
    <message>
        <source>Answers without a request</source>
        <translation>Ответы без запроса</translation>
    </message>
    <message>
        <source>Requests with function</source>
        <translation>Запросы с функцией</translation>
    </message>
    <message>
        <source>Exceptions to function</source>
        <translation>Исключения по функции</translation>
    </message>
    <message>
        <source>Requests are answered</source>
        <translation>На запросы приходят ответы</translation>
    </message>
    <message>
        <source>Answers come in time</source>
        <translation>Ответы приходят вовремя</translation>
    </message>
    <message>
        <source>Every answer has a request</source>
        <translation>У каждого ответа есть запрос</translation>
    </message>
    <message>
        <source>Answers fit their requests</source>
        <translation>Ответы соответствуют запросам</translation>
    </message>
    <message>
        <source>Modbus TCP</source>
        <translation>Modbus TCP</translation>
    </message>
    <message>
        <source>Modbus RTU over TCP</source>
        <translation>Modbus RTU поверх TCP</translation>
    </message>
    <message>
        <source>server</source>
        <translation>сервер</translation>
    </message>
    <message>
        <source>a station needs a name of 1 to %1 letters</source>
        <translation>длина имени станции должна быть от 1 до %1 симв.</translation>
    </message>
    <message>
        <source>the slot must be 0..%1, and the subslot at most 65535</source>
        <translation>слот должен быть в пределах 0..%1, а субслот — не больше 65535</translation>
    </message>
    <message>
        <source>a PROFIBUS module has no subslot</source>
        <translation>у модуля PROFIBUS нет субслота</translation>
    </message>
    <message>
        <source>%1 already holds %2; each module needs its own place</source>
        <translation>место %1 уже занято: %2; каждому модулю нужно своё место</translation>
    </message>
    <message>
        <source>the plan has no module at %1</source>
        <translation>в плане нет модуля на месте %1</translation>
    </message>
    <message>
        <source>each FSoE slave needs a name of its own</source>
        <translation>каждому ведомому устройству FSoE нужно своё имя</translation>
    </message>
    <message>
        <source>there is no FSoE slave &quot;%1&quot;</source>
        <translation>ведомого устройства FSoE «%1» нет</translation>
    </message>
    <message>
        <source>its id or address is also that of %1</source>
        <translation>идентификатор или адрес тот же, что у %1</translation>
    </message>
    <message>
        <source>%1 is used by the module at %2; remove that first</source>
        <translation>%1 используется модулем на месте %2; сначала удалите модуль</translation>
    </message>
    <message>
        <source>the plan has no modules</source>
        <translation>в плане нет модулей</translation>
    </message>
    <message>
        <source>the plan has no station &quot;%1&quot;</source>
        <translation>в плане нет станции «%1»</translation>
    </message>
    <message>
        <source>module</source>
        <translation>модуль</translation>
    </message>
    <message>
        <source>device file</source>
        <translation>файл описания устройства</translation>
    </message>
    <message>
        <source>Safety function</source>
        <translation>Функция безопасности</translation>
    </message>
    <message>
        <source>signature</source>
        <translation>подпись</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>правка</translation>
    </message>
    <message>
        <source>address range</source>
        <translation>диапазон адресов</translation>
    </message>
    <message>
        <source>import</source>
        <translation>импорт</translation>
    </message>
    <message>
        <source>undo</source>
        <translation>отмена</translation>
    </message>
    <message>
        <source>redo</source>
        <translation>повтор</translation>
    </message>
    <message>
        <source>Not signed.</source>
        <translation>Не подписан.</translation>
    </message>
    <message>
        <source>Unchanged since %1 signed it on %2 UTC.</source>
        <translation>Не менялся после подписания (%1, %2 UTC).</translation>
    </message>
    <message>
        <source>Changed since %1 signed it on %2 UTC.</source>
        <translation>Изменён после подписания (%1, %2 UTC).</translation>
    </message>
    <message>
        <source>Failed: the address plan has errors</source>
        <translation>Не пройдено: в плане адресов есть ошибки</translation>
    </message>
    <message>
        <source>Not checked: the address plan has no modules</source>
        <translation>Не проверено: в плане адресов нет модулей</translation>
    </message>
    <message>
        <source>Passed with warnings: the address plan needs attention</source>
        <translation>Пройдено с предупреждениями: план адресов требует внимания</translation>
    </message>
    <message>
        <source>Passed: all F-addresses are valid and used once</source>
        <translation>Пройдено: все F-адреса допустимы и не повторяются</translation>
    </message>
    <message>
        <source>only a plan that has modules and no errors can be signed</source>
        <translation>подписать можно только план, в котором есть модули и нет ошибок</translation>
    </message>
    <message>
        <source>%1 (rows with problems: %2)</source>
        <translation>%1 (строк с ошибками: %2)</translation>
    </message>
    <message>
        <source>no row has the headings Station and Slot; export a plan to see the layout</source>
        <translation>нет строки с заголовками Station и Slot; экспортируйте план, чтобы увидеть формат</translation>
    </message>
    <message>
        <source>columns not imported: %1</source>
        <translation>не импортированы столбцы: %1</translation>
    </message>
    <message>
        <source>the column %1 is there twice</source>
        <translation>столбец %1 встречается дважды</translation>
    </message>
    <message>
        <source>passed over, as it names no slot and no module</source>
        <translation>пропущена: не указаны ни слот, ни модуль</translation>
    </message>
    <message>
        <source>slot and subslot must be whole numbers, not &quot;%1&quot;</source>
        <translation>слот и субслот должны быть целыми числами, а не «%1»</translation>
    </message>
    <message>
        <source>%1 is also on line %2; each module needs its own place</source>
        <translation>%1 есть и в строке %2; каждому модулю нужно своё место</translation>
    </message>
    <message>
        <source>%1 is new, so its row must name a Module</source>
        <translation>%1 — новое место, поэтому в его строке нужно заполнить столбец Module</translation>
    </message>
    <message>
        <source>several device files have a module &quot;%1&quot;; name one under Device file</source>
        <translation>модуль «%1» есть в нескольких файлах описания устройств; укажите один в столбце Device file</translation>
    </message>
    <message>
        <source>the project&apos;s library has no module &quot;%1&quot;; add its device file first</source>
        <translation>в библиотеке проекта нет модуля «%1»; сначала добавьте его файл описания устройства</translation>
    </message>
    <message>
        <source>the project has no watchdog time for &quot;%1&quot;</source>
        <translation>в проекте нет времени сторожевого таймера для «%1»</translation>
    </message>
    <message>
        <source>part %1 (%2) has no delay yet</source>
        <translation>для звена %1 (%2) ещё не задана задержка</translation>
    </message>
    <message>
        <source>part %1: a transmission leads from an input device to the controller, or from there to an output device</source>
        <translation>звено %1: передача идёт от устройства ввода к контроллеру или от контроллера к устройству вывода</translation>
    </message>
    <message>
        <source>FSoE&apos;s method takes sensors, input device, transmission, controller, transmission, output device and actuators, in this order</source>
        <translation>для метода FSoE нужны датчики, устройство ввода, передача, контроллер, передача, устройство вывода и исполнительные механизмы, именно в этом порядке</translation>
    </message>
    <message>
        <source>the chain has no parts</source>
        <translation>в цепи нет звеньев</translation>
    </message>
    <message>
        <source>%1 has no acknowledgement time yet</source>
        <translation>для звена «%1» ещё не задано время подтверждения</translation>
    </message>
    <message>
        <source>Fault in %1</source>
        <translation>Отказ: %1</translation>
    </message>
    <message>
        <source>Watchdog of %1</source>
        <translation>Сторожевой таймер: %1</translation>
    </message>
    <message>
        <source>the input&apos;s transmission</source>
        <translation>передача от входа</translation>
    </message>
    <message>
        <source>the output&apos;s transmission</source>
        <translation>передача к выходу</translation>
    </message>
    <message>
        <source>Worst-case delay or cycle, ms</source>
        <translation>Наихудшая задержка или цикл, мс</translation>
    </message>
    <message>
        <source>PROFIsafe: delay under one fault, ms</source>
        <translation>PROFIsafe: задержка при одном отказе, мс</translation>
    </message>
    <message>
        <source>PROFIsafe: acknowledgement time, ms</source>
        <translation>PROFIsafe: время подтверждения, мс</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Датчик</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Устройство ввода</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Передача</translation>
    </message>
    <message>
        <source>Module or FSoE slave in the project</source>
        <translation>Модуль или ведомое устройство FSoE в проекте</translation>
    </message>
    <message>
        <source>Or its watchdog time, ms</source>
        <translation>Или время его сторожевого таймера, мс</translation>
    </message>
    <message>
        <source>PROFIsafe: bus time, if not the delay, ms</source>
        <translation>PROFIsafe: время шины, если не равно задержке, мс</translation>
    </message>
    <message>
        <source>Take the cycle measured on channel</source>
        <translation>Взять цикл, измеренный в канале</translation>
    </message>
    <message>
        <source>Safety controller</source>
        <translation>Контроллер безопасности</translation>
    </message>
    <message>
        <source>PROFIsafe: cycle, if not the acknowledgement time, ms</source>
        <translation>PROFIsafe: цикл, если не равен времени подтверждения, мс</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>Устройство вывода</translation>
    </message>
    <message>
        <source>Actuator</source>
        <translation>Исполнительный механизм</translation>
    </message>
    <message>
        <source>controller</source>
        <translation>контроллер</translation>
    </message>
    <message>
        <source>device</source>
        <translation>устройство</translation>
    </message>
    <message>
        <source>slot %1/%2</source>
        <translation>слот %1/%2</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>действительны</translation>
    </message>
    <message>
        <source>run</source>
        <translation>работа</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>стоп</translation>
    </message>
    <message>
        <source>no problem</source>
        <translation>исправно</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>неисправность</translation>
    </message>
    <message>
        <source>Cyclic data</source>
        <translation>Циклические данные</translation>
    </message>
    <message>
        <source>Cycle counter</source>
        <translation>Счётчик циклов</translation>
    </message>
    <message>
        <source>Data status</source>
        <translation>Статус данных</translation>
    </message>
    <message>
        <source>Cyclic %1, counter %2, %3</source>
        <translation>Циклический кадр %1, счётчик %2, %3</translation>
    </message>
    <message>
        <source>Kind of PDU</source>
        <translation>Вид PDU</translation>
    </message>
    <message>
        <source>Abort: %1</source>
        <translation>Разрыв: %1</translation>
    </message>
    <message>
        <source>Alarm transport</source>
        <translation>Транспорт тревог</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Тревога</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Слот</translation>
    </message>
    <message>
        <source>Subslot</source>
        <translation>Подслот</translation>
    </message>
    <message>
        <source>Alarm acknowledged: %1, %2</source>
        <translation>Тревога подтверждена: %1, %2</translation>
    </message>
    <message>
        <source>Alarm: %1, %2</source>
        <translation>Тревога: %1, %2</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Диагностика</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Служба</translation>
    </message>
    <message>
        <source>DCP %1 response</source>
        <translation>Ответ DCP %1</translation>
    </message>
    <message>
        <source>DCP %1 request</source>
        <translation>Запрос DCP %1</translation>
    </message>
    <message>
        <source>Name of station</source>
        <translation>Имя станции</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-адрес</translation>
    </message>
    <message>
        <source>Cyclic data of the %1</source>
        <translation>Циклические данные (%1)</translation>
    </message>
    <message>
        <source>Frame id</source>
        <translation>Идентификатор кадра</translation>
    </message>
    <message>
        <source>Submodule</source>
        <translation>Субмодуль</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Идентификация</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Входы</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Request: %1</source>
        <translation>Запрос: %1</translation>
    </message>
    <message>
        <source>Response: %1</source>
        <translation>Ответ: %1</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Операция</translation>
    </message>
    <message>
        <source>%1, fragment %2</source>
        <translation>%1, фрагмент %2</translation>
    </message>
    <message>
        <source>RPC packet of type %1</source>
        <translation>Пакет RPC типа %1</translation>
    </message>
    <message>
        <source>refused with %1</source>
        <translation>отклонено со статусом %1</translation>
    </message>
    <message>
        <source>%1, index %2</source>
        <translation>%1, индекс %2</translation>
    </message>
    <message>
        <source>records: %1</source>
        <translation>записей параметров: %1</translation>
    </message>
    <message>
        <source>its data is invalid</source>
        <translation>данные недействительны</translation>
    </message>
    <message>
        <source>it is stopped</source>
        <translation>работа остановлена</translation>
    </message>
    <message>
        <source>it has a problem</source>
        <translation>есть неисправность</translation>
    </message>
    <message>
        <source>known from a call</source>
        <translation>известны по вызову</translation>
    </message>
    <message>
        <source>the PROFINET connection was aborted</source>
        <translation>соединение PROFINET разорвано</translation>
    </message>
    <message>
        <source>the controller connected anew</source>
        <translation>контроллер подключился заново</translation>
    </message>
    <message>
        <source>Cyclic frames</source>
        <translation>Циклические кадры</translation>
    </message>
    <message>
        <source>Greatest jitter</source>
        <translation>Наибольший джиттер</translation>
    </message>
    <message>
        <source>Cycles missing</source>
        <translation>Пропущено циклов</translation>
    </message>
    <message>
        <source>Calls answered</source>
        <translation>Вызовы с ответом</translation>
    </message>
    <message>
        <source>Records written</source>
        <translation>Передано записей параметров</translation>
    </message>
    <message>
        <source>Records read</source>
        <translation>Прочитано записей параметров</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Тревоги</translation>
    </message>
    <message>
        <source>Controller&apos;s MAC address</source>
        <translation>MAC-адрес контроллера</translation>
    </message>
    <message>
        <source>Device&apos;s MAC address</source>
        <translation>MAC-адрес устройства</translation>
    </message>
    <message>
        <source>no call with its answer was seen</source>
        <translation>не было ни одного вызова с ответом</translation>
    </message>
    <message>
        <source>The connection is not aborted</source>
        <translation>Соединение не разрывается</translation>
    </message>
    <message>
        <source>Both sides keep sending</source>
        <translation>Обе стороны передают без перерывов</translation>
    </message>
    <message>
        <source>not both sides&apos; cyclic frames were seen</source>
        <translation>циклические кадры наблюдались не от обеих сторон</translation>
    </message>
    <message>
        <source>The providers run without a problem</source>
        <translation>Поставщики данных работают исправно</translation>
    </message>
    <message>
        <source>PROFINET</source>
        <translation>PROFINET</translation>
    </message>
    <message>
        <source>status</source>
        <translation>статус</translation>
    </message>
    <message>
        <source>connect</source>
        <translation>соединение</translation>
    </message>
    <message>
        <source>release</source>
        <translation>освобождение</translation>
    </message>
    <message>
        <source>write</source>
        <translation>запись</translation>
    </message>
    <message>
        <source>control</source>
        <translation>управление</translation>
    </message>
    <message>
        <source>implicit read</source>
        <translation>неявное чтение</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>diagnosis</source>
        <translation>диагностика</translation>
    </message>
    <message>
        <source>process</source>
        <translation>процесс</translation>
    </message>
    <message>
        <source>pull</source>
        <translation>извлечение</translation>
    </message>
    <message>
        <source>plug</source>
        <translation>установка</translation>
    </message>
    <message>
        <source>update</source>
        <translation>обновление</translation>
    </message>
    <message>
        <source>wrong submodule plugged</source>
        <translation>установлен не тот субмодуль</translation>
    </message>
    <message>
        <source>return of submodule</source>
        <translation>возврат субмодуля</translation>
    </message>
    <message>
        <source>diagnosis disappears</source>
        <translation>диагностика снята</translation>
    </message>
    <message>
        <source>port data changed</source>
        <translation>данные порта изменились</translation>
    </message>
    <message>
        <source>upload and retrieval</source>
        <translation>выгрузка и восстановление</translation>
    </message>
    <message>
        <source>module pulled</source>
        <translation>модуль извлечён</translation>
    </message>
    <message>
        <source>other</source>
        <translation>другое</translation>
    </message>
    <message>
        <source>its watchdog for cyclic data ran out</source>
        <translation>сработал сторожевой таймер циклических данных</translation>
    </message>
    <message>
        <source>the start-up timed out</source>
        <translation>истекло время запуска</translation>
    </message>
    <message>
        <source>released</source>
        <translation>соединение освобождено</translation>
    </message>
    <message>
        <source>protocol violation</source>
        <translation>нарушение протокола</translation>
    </message>
    <message>
        <source>link down</source>
        <translation>нет физического соединения</translation>
    </message>
    <message>
        <source>the station&apos;s name was changed</source>
        <translation>имя станции изменено</translation>
    </message>
    <message>
        <source>another reason</source>
        <translation>другая причина</translation>
    </message>
    <message>
        <source>short circuit</source>
        <translation>короткое замыкание</translation>
    </message>
    <message>
        <source>undervoltage</source>
        <translation>пониженное напряжение</translation>
    </message>
    <message>
        <source>overvoltage</source>
        <translation>повышенное напряжение</translation>
    </message>
    <message>
        <source>overload</source>
        <translation>перегрузка</translation>
    </message>
    <message>
        <source>overtemperature</source>
        <translation>перегрев</translation>
    </message>
    <message>
        <source>wire break</source>
        <translation>обрыв провода</translation>
    </message>
    <message>
        <source>wrong parameters</source>
        <translation>неверные параметры</translation>
    </message>
    <message>
        <source>fault of the power supply</source>
        <translation>неисправность питания</translation>
    </message>
    <message>
        <source>F_Dest_Add is not the device&apos;s</source>
        <translation>F_Dest_Add не совпадает с адресом устройства</translation>
    </message>
    <message>
        <source>F_Dest_Add is invalid</source>
        <translation>недопустимый F_Dest_Add</translation>
    </message>
    <message>
        <source>F_Source_Add is invalid</source>
        <translation>недопустимый F_Source_Add</translation>
    </message>
    <message>
        <source>the watchdog time is 0</source>
        <translation>время сторожевого таймера равно 0</translation>
    </message>
    <message>
        <source>F_SIL is higher than the device&apos;s</source>
        <translation>F_SIL выше, чем у устройства</translation>
    </message>
    <message>
        <source>F_CRC_Length is wrong</source>
        <translation>неверное значение F_CRC_Length</translation>
    </message>
    <message>
        <source>the version of the F-parameters is wrong</source>
        <translation>неверная версия F-параметров</translation>
    </message>
    <message>
        <source>CRC1 is wrong</source>
        <translation>неверная CRC1</translation>
    </message>
    <message>
        <source>a safety diagnosis of the maker&apos;s own</source>
        <translation>диагностика безопасности, определённая изготовителем</translation>
    </message>
    <message>
        <source>saving the iParameters timed out</source>
        <translation>истекло время сохранения i-параметров</translation>
    </message>
    <message>
        <source>restoring the iParameters timed out</source>
        <translation>истекло время восстановления i-параметров</translation>
    </message>
    <message>
        <source>the iParameters do not fit F_iPar_CRC</source>
        <translation>i-параметры не соответствуют F_iPar_CRC</translation>
    </message>
    <message>
        <source>F_Block_ID is not supported</source>
        <translation>F_Block_ID не поддерживается</translation>
    </message>
    <message>
        <source>CRC2 error</source>
        <translation>ошибка CRC2</translation>
    </message>
    <message>
        <source>safety watchdog time-out</source>
        <translation>сработал сторожевой таймер безопасности</translation>
    </message>
    <message>
        <source>a channel needs acknowledging</source>
        <translation>канал требует квитирования</translation>
    </message>
    <message>
        <source>see the device&apos;s manual</source>
        <translation>см. руководство устройства</translation>
    </message>
    <message>
        <source>a PDU came too late</source>
        <translation>PDU пришёл слишком поздно</translation>
    </message>
    <message>
        <source>frames were lost for longer than F_WD_Time</source>
        <translation>кадры терялись дольше F_WD_Time</translation>
    </message>
    <message>
        <source>the F-device reports Device_Fault</source>
        <translation>F-устройство сообщает Device_Fault</translation>
    </message>
    <message>
        <source>the F-device received a PDU with a wrong CRC2</source>
        <translation>F-устройство получило PDU с неверной CRC2</translation>
    </message>
    <message>
        <source>the F-device&apos;s watchdog ran out</source>
        <translation>сработал сторожевой таймер F-устройства</translation>
    </message>
    <message>
        <source>the F-host saw a fault that this capture does not show</source>
        <translation>F-хост обнаружил сбой, которого не видно в этой записи</translation>
    </message>
    <message>
        <source>a fault that this capture does not show</source>
        <translation>сбой, которого не видно в этой записи</translation>
    </message>
    <message>
        <source>the F-host&apos;s program asked for fail-safe values</source>
        <translation>программа F-хоста запросила отказоустойчивые значения</translation>
    </message>
    <message>
        <source>the F-device went to fail-safe values by itself</source>
        <translation>F-устройство само перешло на отказоустойчивые значения</translation>
    </message>
    <message>
        <source>In V1 mode: whether CRC2 covers the consecutive number</source>
        <translation>В режиме V1: охватывает ли CRC2 порядковый номер</translation>
    </message>
    <message>
        <source>A check of the maker&apos;s own; unrelated to the iPar-server</source>
        <translation>Проверка, определённая изготовителем; не связана с iPar-сервером</translation>
    </message>
    <message>
        <source>The safety integrity level that the host expects</source>
        <translation>Уровень полноты безопасности, который ожидает хост</translation>
    </message>
    <message>
        <source>The length of CRC2 in each safety PDU</source>
        <translation>Длина CRC2 в каждом PDU безопасности</translation>
    </message>
    <message>
        <source>CRC-Seed24/32 chooses the protocol of V2.6</source>
        <translation>CRC-Seed24/32 выбирает протокол V2.6</translation>
    </message>
    <message>
        <source>Whether a fault passivates the module or one channel</source>
        <translation>Что пассивируется при сбое: модуль или один канал</translation>
    </message>
    <message>
        <source>1 adds F_iPar_CRC to the record, 2 F_WD_Time_2, 3 both</source>
        <translation>1 добавляет в запись параметров F_iPar_CRC, 2 — F_WD_Time_2, 3 — оба</translation>
    </message>
    <message>
        <source>0 is V1 mode; 1 is V2 mode, both V2.4 and V2.6</source>
        <translation>0 — режим V1; 1 — режим V2, как V2.4, так и V2.6</translation>
    </message>
    <message>
        <source>The F-address of the host</source>
        <translation>F-адрес хоста</translation>
    </message>
    <message>
        <source>The F-address that is set on the device</source>
        <translation>F-адрес, заданный на устройстве</translation>
    </message>
    <message>
        <source>Milliseconds within which the next safety PDU must come</source>
        <translation>Время в миллисекундах, за которое должен прийти следующий PDU безопасности</translation>
    </message>
    <message>
        <source>Milliseconds of the second watchdog, which the host can switch to</source>
        <translation>Время в миллисекундах для второго сторожевого таймера, на который может переключиться хост</translation>
    </message>
    <message>
        <source>From the maker&apos;s tool, over the iParameters; 0 is test mode</source>
        <translation>Вычисляется по i-параметрам программой изготовителя; 0 — тестовый режим</translation>
    </message>
    <message>
        <source>CRC1, calculated from all of the above</source>
        <translation>CRC1, вычисленная по всем параметрам выше</translation>
    </message>
    <message>
        <source>F_Block_ID is %1, which is reserved; is this an F-parameter record?</source>
        <translation>F_Block_ID равен %1, это резервное значение; это точно запись F-параметров?</translation>
    </message>
    <message>
        <source>the record has %1 octets, but with F_Block_ID %2 it must have %3</source>
        <translation>октетов в записи параметров: %1, а при F_Block_ID %2 должно быть %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a run of octets in hex, two digits each</source>
        <translation>«%1» не является последовательностью шестнадцатеричных октетов по две цифры</translation>
    </message>
    <message>
        <source>A save</source>
        <translation>Сохранение</translation>
    </message>
    <message>
        <source>A restore</source>
        <translation>Восстановление</translation>
    </message>
    <message>
        <source>the device gave up waiting</source>
        <translation>устройство прекратило ожидание</translation>
    </message>
    <message>
        <source>the device had to ask again</source>
        <translation>устройству пришлось повторить запрос</translation>
    </message>
    <message>
        <source>the device refused the transfer</source>
        <translation>устройство отклонило передачу</translation>
    </message>
    <message>
        <source>fewer octets were read than it has</source>
        <translation>прочитаны не все октеты</translation>
    </message>
    <message>
        <source>nothing came while the device was waiting</source>
        <translation>пока устройство ожидало, ничего не пришло</translation>
    </message>
    <message>
        <source>F-address %1</source>
        <translation>F-адрес %1</translation>
    </message>
    <message>
        <source>the server is busy with another</source>
        <translation>сервер занят другим запросом</translation>
    </message>
    <message>
        <source>the request type %1 is not known</source>
        <translation>тип запроса %1 неизвестен</translation>
    </message>
    <message>
        <source>a block has 4 to %1 octets, and a segment at least 1</source>
        <translation>длина блока — от 4 до %1 октетов, сегмента — не меньше 1</translation>
    </message>
    <message>
        <source>%1 octets came instead of %2</source>
        <translation>получено октетов: %1 вместо %2</translation>
    </message>
    <message>
        <source>the device did not answer</source>
        <translation>устройство не ответило</translation>
    </message>
    <message>
        <source>the device has not asked for this</source>
        <translation>устройство этого не запрашивало</translation>
    </message>
    <message>
        <source>no known file has F_WD_Time_2</source>
        <translation>F_WD_Time_2 нет ни в одном известном файле</translation>
    </message>
    <message>
        <source>the file leaves out F_Block_ID</source>
        <translation>в файле опущен F_Block_ID</translation>
    </message>
    <message>
        <source>its allowed values come in several parts</source>
        <translation>допустимые значения состоят из нескольких частей</translation>
    </message>
    <message>
        <source>it offers a choice of CRC length, CRC seed or passivation</source>
        <translation>предлагается выбор длины CRC, начального значения CRC или пассивации</translation>
    </message>
    <message>
        <source>no known GSD file has 32-bit or V2.6 parameters</source>
        <translation>ни в одном известном файле GSD нет 32-битных параметров или параметров V2.6</translation>
    </message>
    <message>
        <source>its texts are out of order, outside their range or not plain ASCII</source>
        <translation>тексты идут не по порядку, выходят за свой диапазон или содержат не только ASCII</translation>
    </message>
    <message>
        <source>CRC0</source>
        <translation>CRC0</translation>
    </message>
    <message>
        <source>the default CRC1</source>
        <translation>CRC1 по умолчанию</translation>
    </message>
    <message>
        <source>the I/O structure CRC</source>
        <translation>CRC структуры ввода-вывода</translation>
    </message>
    <message>
        <source>F_CRC_Seed is set, but the CRC does not have 4 octets</source>
        <translation>F_CRC_Seed установлен, но длина CRC не равна 4 октетам</translation>
    </message>
    <message>
        <source>it comes out as 0, which files may or may not write as 1</source>
        <translation>получается 0, а в файлах он может записываться и как 0, и как 1</translation>
    </message>
    <message>
        <source>the file does not declare it</source>
        <translation>в файле это значение не объявлено</translation>
    </message>
    <message>
        <source>its structure version is neither 1 nor 2</source>
        <translation>версия структуры не равна ни 1, ни 2</translation>
    </message>
    <message>
        <source>it holds a data type that V2.4 does not know</source>
        <translation>есть тип данных, неизвестный в V2.4</translation>
    </message>
    <message>
        <source>its default is not an allowed value</source>
        <translation>значение по умолчанию не входит в допустимые</translation>
    </message>
    <message>
        <source>F_Block_ID announces it, but it is not described</source>
        <translation>объявлен в F_Block_ID, но не описан</translation>
    </message>
    <message>
        <source>it is described, but F_Block_ID leaves it out</source>
        <translation>описан, но не объявлен в F_Block_ID</translation>
    </message>
    <message>
        <source>it does not fit F_Block_ID</source>
        <translation>не соответствует F_Block_ID</translation>
    </message>
    <message>
        <source>a data type</source>
        <translation>тип данных</translation>
    </message>
    <message>
        <source>it is not known which types V2.6 has added</source>
        <translation>неизвестно, какие типы добавлены в V2.6</translation>
    </message>
    <message>
        <source>the trailer is missing, repeated or not the last data item</source>
        <translation>трейлер отсутствует, повторяется или не является последним элементом данных</translation>
    </message>
    <message>
        <source>the trailer&apos;s length does not fit F_CRC_Length and F_CRC_Seed</source>
        <translation>длина трейлера не соответствует F_CRC_Length и F_CRC_Seed</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>не задано</translation>
    </message>
    <message>
        <source>the length includes the control or status octet and CRC2, so it is at least %1</source>
        <translation>длина включает октет управления или статуса и CRC2, поэтому она не меньше %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no MAC address</source>
        <translation>«%1» не является MAC-адресом</translation>
    </message>
    <message>
        <source>Passivations</source>
        <translation>Пассивации</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Режим</translation>
    </message>
    <message>
        <source>F-parameter record</source>
        <translation>Запись F-параметров</translation>
    </message>
    <message>
        <source>Module in the plan</source>
        <translation>Модуль в плане</translation>
    </message>
    <message>
        <source>The F-parameters fit their CRC1</source>
        <translation>F-параметры соответствуют своей CRC1</translation>
    </message>
    <message>
        <source>the start-up was not captured</source>
        <translation>запуск не попал в запись</translation>
    </message>
    <message>
        <source>The F-parameters are those of the address plan</source>
        <translation>F-параметры соответствуют плану адресов</translation>
    </message>
    <message>
        <source>it takes the start-up, and the module in the project&apos;s plan</source>
        <translation>нужны запуск в записи и модуль в плане проекта</translation>
    </message>
    <message>
        <source>CRC2 and the consecutive number are right</source>
        <translation>CRC2 и порядковый номер верны</translation>
    </message>
    <message>
        <source>too few PDUs, or a mode other than V2.4, whose CRC2 is not known</source>
        <translation>слишком мало PDU либо режим, отличный от V2.4, для которого CRC2 неизвестна</translation>
    </message>
    <message>
        <source>New PDUs come within the watchdog time</source>
        <translation>Новые PDU приходят в пределах времени сторожевого таймера</translation>
    </message>
    <message>
        <source>the watchdog time is not known, or it never ran</source>
        <translation>время сторожевого таймера неизвестно или он не запускался</translation>
    </message>
    <message>
        <source>It is not passivated</source>
        <translation>Пассивации нет</translation>
    </message>
    <message>
        <source>Control octet</source>
        <translation>Октет управления</translation>
    </message>
    <message>
        <source>Status octet</source>
        <translation>Октет статуса</translation>
    </message>
    <message>
        <source>control bit</source>
        <translation>бит управления</translation>
    </message>
    <message>
        <source>status bit</source>
        <translation>бит статуса</translation>
    </message>
    <message>
        <source>PROFIsafe</source>
        <translation>PROFIsafe</translation>
    </message>
    <message>
        <source>The record</source>
        <translation>Запись параметров</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>отсутствует</translation>
    </message>
    <message>
        <source>The reserved part of the flags</source>
        <translation>Резервная часть флагов</translation>
    </message>
    <message>
        <source>F_Par_CRC is calculated and cannot be set</source>
        <translation>F_Par_CRC вычисляется, задать его нельзя</translation>
    </message>
    <message>
        <source>this module has no %1</source>
        <translation>у этого модуля нет %1</translation>
    </message>
    <message>
        <source>%1 is fixed at %2 for this module</source>
        <translation>у этого модуля %1 имеет фиксированное значение %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE</source>
        <translation>«%1» не соответствует виду NAME=VALUE</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no F-parameter; there are %2</source>
        <translation>«%1» не является F-параметром; имеются: %2</translation>
    </message>
    <message>
        <source>F-host</source>
        <translation>F-хост</translation>
    </message>
    <message>
        <source>F-device</source>
        <translation>F-устройство</translation>
    </message>
    <message>
        <source>Channel %1: %2</source>
        <translation>Канал %1: %2</translation>
    </message>
    <message>
        <source>Only the first %1 rows are shown here.</source>
        <translation>Здесь показаны только первые строки: %1.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Каналы</translation>
    </message>
    <message>
        <source>Charts and details follow for the first %1 of these.</source>
        <translation>Графики и подробности приведены только для первых из них: %1.</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Готовность</translation>
    </message>
    <message>
        <source>Only a live watch raises alarms. For a capture, see the findings.</source>
        <translation>Тревоги возникают только при наблюдении в реальном времени. Для записи трафика см. замечания.</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Тренды</translation>
    </message>
    <message>
        <source>No named value changed. A form or a device map gives values their names.</source>
        <translation>Ни одно именованное значение не менялось. Имена значениям даёт формуляр или карта устройства.</translation>
    </message>
    <message>
        <source>These are the first named values that changed, at most %1 of each channel. The history export has them all.</source>
        <translation>Показаны первые из менявшихся именованных значений, не более %1 на канал. Все значения есть в экспорте истории.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Графики</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>There are no findings.</source>
        <translation>Замечаний нет.</translation>
    </message>
    <message>
        <source>Further findings</source>
        <translation>Прочие замечания</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Где</translation>
    </message>
    <message>
        <source>Packet %1 at %2, %3 → %4: %5</source>
        <translation>Пакет %1, время %2, %3 → %4: %5</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Проверки</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Показатели</translation>
    </message>
    <message>
        <source>Watchdog margin</source>
        <translation>Запас сторожевого таймера</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Basis of the analysis</source>
        <translation>Исходные данные анализа</translation>
    </message>
    <message>
        <source>No agreed IEC 104 link parameters were given: k and t1 were judged by the standard&apos;s defaults.</source>
        <translation>Согласованные параметры соединения МЭК 104 не заданы: k и t1 оценивались по значениям стандарта по умолчанию.</translation>
    </message>
    <message>
        <source>Agreed IEC 104 link parameters: %1.</source>
        <translation>Согласованные параметры соединения МЭК 104: %1.</translation>
    </message>
    <message>
        <source>Made by Busproof %1 from the captured traffic alone. Times are in UTC, by the clock of the capturing computer.</source>
        <translation>Составлено программой Busproof %1 только по записанному трафику. Время указано в UTC по часам компьютера, который вёл запись.</translation>
    </message>
    <message>
        <source>`busproof findings` prints this page from the program&apos;s catalogue. A word in italics stands for a value, which `--json` gives under `values`. [Checks and limits](checks.md) says when each finding is raised.</source>
        <translation>`busproof findings` выводит эту страницу из каталога программы. Слово курсивом обозначает значение, которое `--json` выдаёт в `values`. Когда возникает каждое замечание, описано на странице [Проверки и ограничения](checks.md).</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Важность</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Канал %1</translation>
    </message>
    <message>
        <source>from the %1</source>
        <translation>передаёт %1</translation>
    </message>
    <message>
        <source>busiest second</source>
        <translation>пик за секунду</translation>
    </message>
    <message>
        <source>busiest %1</source>
        <translation>пик за %1</translation>
    </message>
    <message>
        <source>Frames per second</source>
        <translation>Кадров в секунду</translation>
    </message>
    <message>
        <source>Frames per second, mean of %1</source>
        <translation>Кадров в секунду, среднее за %1</translation>
    </message>
    <message>
        <source>Safety cycle, ms</source>
        <translation>Цикл безопасности, мс</translation>
    </message>
    <message>
        <source>No cycle was timed in this period</source>
        <translation>За этот период не измерен ни один цикл</translation>
    </message>
    <message>
        <source>watchdog time</source>
        <translation>время сторожевого таймера</translation>
    </message>
    <message>
        <source>Response time, ms</source>
        <translation>Время ответа, мс</translation>
    </message>
    <message>
        <source>No request was answered in this period</source>
        <translation>За этот период не было ответов на запросы</translation>
    </message>
    <message>
        <source>quality not good</source>
        <translation>качество не в норме</translation>
    </message>
    <message>
        <source>%1 %2, address %3: %4</source>
        <translation>%1 %2, адрес %3: %4</translation>
    </message>
    <message>
        <source>No value in this period</source>
        <translation>За этот период значений нет</translation>
    </message>
    <message>
        <source>States over time</source>
        <translation>Состояния во времени</translation>
    </message>
    <message>
        <source>Response time by its parts</source>
        <translation>Время реакции по составляющим</translation>
    </message>
    <message>
        <source>required: %1</source>
        <translation>требуется: %1</translation>
    </message>
    <message>
        <source>Only listed common addresses are used</source>
        <translation>Используются только указанные общие адреса ASDU</translation>
    </message>
    <message>
        <source>Only listed objects are used</source>
        <translation>Используются только указанные объекты</translation>
    </message>
    <message>
        <source>An execute follows its select in time</source>
        <translation>Исполнение следует за выбором вовремя</translation>
    </message>
    <message>
        <source>Type %1 %2, cause %3</source>
        <translation>Тип %1 %2, причина передачи %3</translation>
    </message>
    <message>
        <source>Signal %1/%2</source>
        <translation>Сигнал %1/%2</translation>
    </message>
    <message>
        <source>Command %1/%2</source>
        <translation>Команда %1/%2</translation>
    </message>
    <message>
        <source>Never seen</source>
        <translation>Не встречалось</translation>
    </message>
    <message>
        <source>Not exercised</source>
        <translation>Не задействовано</translation>
    </message>
    <message>
        <source>Not checked: channel %1 sent no data to hold to the form</source>
        <translation>Не проверено: в канале %1 не было данных для сверки с формуляром</translation>
    </message>
    <message>
        <source>Lines passed: %1, failed: %2, not exercised: %3. Signals never seen: %4.</source>
        <translation>Строк пройдено: %1, не пройдено: %2, не задействовано: %3. Не встретилось сигналов: %4.</translation>
    </message>
    <message>
        <source>Failed: channel %1 departs from the form</source>
        <translation>Не пройдено: канал %1 отступает от формуляра</translation>
    </message>
    <message>
        <source>Passed: what channel %1 did keeps to the form</source>
        <translation>Пройдено: наблюдавшийся обмен в канале %1 соответствует формуляру</translation>
    </message>
    <message>
        <source>Line of the form</source>
        <translation>Строка формуляра</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>Пакет</translation>
    </message>
    <message>
        <source>Agreement form, channel %1</source>
        <translation>Формуляр согласования, канал %1</translation>
    </message>
    <message>
        <source>The table stops after %1 lines; the window and --json have them all.</source>
        <translation>В таблице только первые строки (%1); все строки есть в окне программы и в --json.</translation>
    </message>
    <message>
        <source>the name must end in .pdf, .html, .xlsx or .csv</source>
        <translation>имя должно оканчиваться на .pdf, .html, .xlsx или .csv</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Используется</translation>
    </message>
    <message>
        <source>IEC 60870-5-104 agreement form</source>
        <translation>Формуляр согласования МЭК 60870-5-104</translation>
    </message>
    <message>
        <source>X: used in the standard direction. R: in reverse. B: in both. Empty: not used. ■: fixed or forbidden by the standard.</source>
        <translation>X: используется в стандартном направлении. R: в обратном. B: в обоих. Пусто: не используется. ■: задано или запрещено стандартом.</translation>
    </message>
    <message>
        <source>Drafted from the traffic in %1.</source>
        <translation>Черновик составлен по трафику из %1.</translation>
    </message>
    <message>
        <source>Signal list</source>
        <translation>Перечень сигналов</translation>
    </message>
    <message>
        <source>Types and causes</source>
        <translation>Типы и причины</translation>
    </message>
    <message>
        <source>For the master: signature, date</source>
        <translation>За контролирующую станцию: подпись, дата</translation>
    </message>
    <message>
        <source>For the outstation: signature, date</source>
        <translation>За контролируемую станцию: подпись, дата</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>по трафику</translation>
    </message>
    <message>
        <source>default</source>
        <translation>по умолчанию</translation>
    </message>
    <message>
        <source>it holds no such values; they need a form or a map</source>
        <translation>таких значений нет; для них нужен формуляр или карта регистров</translation>
    </message>
    <message>
        <source>it holds more than a million values; name some, or query the view named_history</source>
        <translation>значений больше миллиона; укажите нужные или выполните запрос к представлению named_history</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Время (UTC)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Канал</translation>
    </message>
    <message>
        <source>Station or unit</source>
        <translation>Станция или устройство</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Качество</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this translation&apos;s language</comment>
        <translation>ru</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>F-address</source>
        <translation>F-адрес</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Происхождение</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Автор</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Октеты</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>current</source>
        <translation>текущая</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>снята</translation>
    </message>
    <message>
        <source>cleared, not acknowledged</source>
        <translation>снята, не квитирована</translation>
    </message>
    <message>
        <source>active, acknowledged</source>
        <translation>активна, квитирована</translation>
    </message>
    <message>
        <source>ACTIVE</source>
        <translation>АКТИВНА</translation>
    </message>
    <message>
        <source>Alarm %1 cleared: %2</source>
        <translation>Тревога %1 снята: %2</translation>
    </message>
    <message>
        <source>Alarm %1, channel %2. %3. %4</source>
        <translation>Тревога %1, канал %2. %3. %4</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>№</translation>
    </message>
    <message>
        <source>Raised (UTC)</source>
        <translation>Возникла (UTC)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Количество</translation>
    </message>
    <message>
        <source>Lasted</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Квитирована</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Соединение</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Наибольший</translation>
    </message>
    <message>
        <source>Watched for</source>
        <translation>Время наблюдения</translation>
    </message>
    <message>
        <source>not watched</source>
        <translation>не наблюдалось</translation>
    </message>
    <message>
        <source>Began (UTC)</source>
        <translation>Начало (UTC)</translation>
    </message>
    <message>
        <source>Came back</source>
        <translation>Восстановление</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>not within the capture</source>
        <translation>не в пределах записи</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time; write 2026-01-02 or 2026-01-02 03:04, in UTC</source>
        <translation>«%1» не является временем; пишите 2026-01-02 или 2026-01-02 03:04, в UTC</translation>
    </message>
    <message>
        <source>the period ends before it begins</source>
        <translation>конец периода раньше его начала</translation>
    </message>
    <message>
        <source>on both sides</source>
        <translation>на обеих сторонах</translation>
    </message>
    <message>
        <source>side %1 is dead</source>
        <translation>сторона %1 не работает</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Узел</translation>
    </message>
    <message>
        <source>Frames on A</source>
        <translation>Кадров на A</translation>
    </message>
    <message>
        <source>Frames on B</source>
        <translation>Кадров на B</translation>
    </message>
    <message>
        <source>Missing on A</source>
        <translation>Пропущено на A</translation>
    </message>
    <message>
        <source>Missing on B</source>
        <translation>Пропущено на B</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Стр. %1 из %2</translation>
    </message>
    <message>
        <source>no fonts are loaded for a PDF; name it on the command line, or write HTML</source>
        <translation>шрифты для PDF не загружены; укажите PDF-файл в командной строке или выведите HTML</translation>
    </message>
    <message>
        <source>a PDF takes at most %1 rows in a table; print it as .html</source>
        <translation>предельное число строк таблицы в PDF: %1; выведите документ в .html</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Модуль</translation>
    </message>
    <message>
        <source>Device file</source>
        <translation>Файл описания устройства</translation>
    </message>
    <message>
        <source>Its SHA-256</source>
        <translation>SHA-256 файла</translation>
    </message>
    <message>
        <source>Plan signature</source>
        <translation>Подпись плана</translation>
    </message>
    <message>
        <source>F-parameter sheet: %1</source>
        <translation>Лист F-параметров: %1</translation>
    </message>
    <message>
        <source>Set by, date</source>
        <translation>Настроил, дата</translation>
    </message>
    <message>
        <source>Checked by, date</source>
        <translation>Проверил, дата</translation>
    </message>
    <message>
        <source>Safety modules: %1. Plan signature: %2. %3</source>
        <translation>Модулей безопасности: %1. Подпись плана: %2. %3</translation>
    </message>
    <message>
        <source>PROFIsafe address plan</source>
        <translation>План адресов PROFIsafe</translation>
    </message>
    <message>
        <source>This is the configured state. It is compared with the wire only where a capture holds a module&apos;s start-up.</source>
        <translation>Это состояние по конфигурации. С трафиком оно сверяется, только если в записи есть запуск модуля.</translation>
    </message>
    <message>
        <source>not known: the file has been moved or changed</source>
        <translation>неизвестно: файл перемещён или изменён</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Подписи</translation>
    </message>
    <message>
        <source>For the contractor: signature, date</source>
        <translation>От исполнителя: подпись, дата</translation>
    </message>
    <message>
        <source>For the customer: signature, date</source>
        <translation>От заказчика: подпись, дата</translation>
    </message>
    <message>
        <source>Operations report</source>
        <translation>Отчёт об эксплуатации</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>Отчёт о пусконаладке</translation>
    </message>
    <message>
        <source>Period (UTC)</source>
        <translation>Период (UTC)</translation>
    </message>
    <message>
        <source>This report shows a selection. The verdict on the traffic is that of the whole analysis.</source>
        <translation>В отчёте приведена выборка. Заключение по трафику относится ко всему анализу.</translation>
    </message>
    <message>
        <source>Acceptance test of %1: %2</source>
        <translation>Приёмочные испытания %1: %2</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>iParameter versions</source>
        <translation>Версии i-параметров</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Трафик</translation>
    </message>
    <message>
        <source>the project holds no analysis yet</source>
        <translation>в проекте ещё нет анализа</translation>
    </message>
    <message>
        <source>What was not checked</source>
        <translation>Что не проверено</translation>
    </message>
    <message>
        <source>Busproof is a diagnostic aid, not a certified safety component. It does not replace the validation of a safety function.</source>
        <translation>Busproof — средство диагностики, а не сертифицированный компонент безопасности. Он не заменяет валидацию функции безопасности.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Agreement form</source>
        <translation>Формуляр согласования</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>Исходные файлы</translation>
    </message>
    <message>
        <source>SHA-256 of each. A capture is hashed when the report is made.</source>
        <translation>SHA-256 каждого файла. Хеш записи трафика вычисляется при создании отчёта.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no channel&apos;s number</source>
        <translation>«%1» не является номером канала</translation>
    </message>
    <message>
        <source>the project holds no analysis and no safety module to report on</source>
        <translation>в проекте нет ни анализа, ни модулей безопасности для отчёта</translation>
    </message>
    <message>
        <source>the report would overwrite its own input; choose another name</source>
        <translation>отчёт перезаписал бы свой исходный файл; выберите другое имя</translation>
    </message>
    <message>
        <source>Details of each channel</source>
        <translation>Подробности по каналам</translation>
    </message>
    <message>
        <source>Forms and conformance</source>
        <translation>Формуляры и соответствие</translation>
    </message>
    <message>
        <source>Acceptance tests</source>
        <translation>Приёмочные испытания</translation>
    </message>
    <message>
        <source>Safety devices</source>
        <translation>Устройства безопасности</translation>
    </message>
    <message>
        <source>Response times</source>
        <translation>Время реакции</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Пакеты</translation>
    </message>
    <message>
        <source>Recorded as dropped</source>
        <translation>Отмечено как потерянные</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Протокол</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Кадры</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Замечание</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Показатель</translation>
    </message>
    <message>
        <source>Share of the watchdog time</source>
        <translation>Доля времени сторожевого таймера</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Циклы</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Распределение</translation>
    </message>
    <message>
        <source>over 100 %</source>
        <translation>свыше 100 %</translation>
    </message>
    <message>
        <source>%1 to %2 %</source>
        <translation>от %1 до %2 %</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>свыше %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>до %1</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Последнее значение</translation>
    </message>
    <message>
        <source>Updates</source>
        <translation>Обновления</translation>
    </message>
    <message>
        <source>Seen (UTC)</source>
        <translation>Получено (UTC)</translation>
    </message>
    <message>
        <source>Device&apos;s time</source>
        <translation>Время устройства</translation>
    </message>
    <message>
        <source>Changes of signals</source>
        <translation>Изменения сигналов</translation>
    </message>
    <message>
        <source>Changes of measurements</source>
        <translation>Изменения измерений</translation>
    </message>
    <message>
        <source>Blocks with an unknown common address</source>
        <translation>Блоки с неизвестным общим адресом ASDU</translation>
    </message>
    <message>
        <source>Blocks with an unknown type</source>
        <translation>Блоки с неизвестным типом</translation>
    </message>
    <message>
        <source>Blocks with an unknown cause</source>
        <translation>Блоки с неизвестной причиной передачи</translation>
    </message>
    <message>
        <source>Blocks with an unknown object address</source>
        <translation>Блоки с неизвестным адресом объекта информации</translation>
    </message>
    <message>
        <source>In this minute</source>
        <translation>За эту минуту</translation>
    </message>
    <message>
        <source>Per second</source>
        <translation>В секунду</translation>
    </message>
    <message>
        <source>New state</source>
        <translation>Новое состояние</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Исход</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>%1, qualifier</source>
        <translation>%1, описатель</translation>
    </message>
    <message>
        <source>bit</source>
        <translation>бит</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Изготовитель</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Заказной номер</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Module ID</source>
        <translation>ID модуля</translation>
    </message>
    <message>
        <source>iParameter size</source>
        <translation>Размер i-параметров</translation>
    </message>
    <message>
        <source>%1 octets</source>
        <translation>%1 октетов</translation>
    </message>
    <message>
        <source>not declared</source>
        <translation>не объявлено</translation>
    </message>
    <message>
        <source>CRC1 (F_Par_CRC)</source>
        <translation>CRC1 (F_Par_CRC)</translation>
    </message>
    <message>
        <source>Signature without addresses</source>
        <translation>Сигнатура без адресов</translation>
    </message>
    <message>
        <source>PROFIBUS block</source>
        <translation>Блок PROFIBUS</translation>
    </message>
    <message>
        <source>PROFINET record %1</source>
        <translation>Запись параметров PROFINET %1</translation>
    </message>
    <message>
        <source>PROFINET record</source>
        <translation>Запись параметров PROFINET</translation>
    </message>
    <message>
        <source>Octets into CRC1</source>
        <translation>Октеты для расчёта CRC1</translation>
    </message>
    <message>
        <source>Default CRC1</source>
        <translation>CRC1 по умолчанию</translation>
    </message>
    <message>
        <source>This file has no safety modules. Other modules: %1.</source>
        <translation>В этом файле нет модулей безопасности. Других модулей: %1.</translation>
    </message>
    <message>
        <source>Safety modules: %1.</source>
        <translation>Модулей безопасности: %1.</translation>
    </message>
    <message>
        <source>CRC of the device file</source>
        <translation>CRC файла описания устройства</translation>
    </message>
    <message>
        <source>Declared</source>
        <translation>Объявлено</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Вычислено</translation>
    </message>
    <message>
        <source>CRC0, of the description</source>
        <translation>CRC0 описания</translation>
    </message>
    <message>
        <source>CRC1, of the defaults</source>
        <translation>CRC1 значений по умолчанию</translation>
    </message>
    <message>
        <source>CRC of the I/O structure</source>
        <translation>CRC структуры ввода-вывода</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Направление</translation>
    </message>
    <message>
        <source>Item&apos;s octet</source>
        <translation>Октет элемента</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>Бит</translation>
    </message>
    <message>
        <source>Name, fed as text</source>
        <translation>Имя (в расчёте как текст)</translation>
    </message>
    <message>
        <source>CRC0 so far</source>
        <translation>Текущая CRC0</translation>
    </message>
    <message>
        <source>Octets after the name</source>
        <translation>Октеты после имени</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>фиксировано</translation>
    </message>
    <message>
        <source>F-parameter</source>
        <translation>F-параметр</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Допустимо</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Пояснение</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Станция</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Пользователь</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Место</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Старое значение</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Новое значение</translation>
    </message>
    <message>
        <source>… and %1 more; --json and the project have them all.</source>
        <translation>… и ещё %1; полный список есть в --json и в проекте.</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>заполнено</translation>
    </message>
    <message>
        <source>enter: %1</source>
        <translation>введите: %1</translation>
    </message>
    <message>
        <source>Master&apos;s PDU</source>
        <translation>PDU ведущего</translation>
    </message>
    <message>
        <source>Slave&apos;s PDU</source>
        <translation>PDU ведомого</translation>
    </message>
    <message>
        <source>Parameter block</source>
        <translation>Блок параметров</translation>
    </message>
    <message>
        <source>TwinSAFE SC, not judged</source>
        <translation>TwinSAFE SC, не оценивается</translation>
    </message>
    <message>
        <source>First bit</source>
        <translation>Первый бит</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>Ведомое</translation>
    </message>
    <message>
        <source>PDUs</source>
        <translation>PDU</translation>
    </message>
    <message>
        <source>FSoE slaves</source>
        <translation>Ведомые устройства FSoE</translation>
    </message>
    <message>
        <source>channel %1 has no measured cycle; choose a PROFINET or EtherCAT channel of the project&apos;s analysis</source>
        <translation>в канале %1 нет измеренного цикла; выберите канал PROFINET или EtherCAT из анализа проекта</translation>
    </message>
    <message>
        <source>Not checked: the chain is not complete</source>
        <translation>Не проверено: цепь неполная</translation>
    </message>
    <message>
        <source>Required: %1.</source>
        <translation>Требуется: %1.</translation>
    </message>
    <message>
        <source>No required time is given.</source>
        <translation>Требуемое время не задано.</translation>
    </message>
    <message>
        <source>%1: %2 responds within %3</source>
        <translation>%1: время реакции функции «%2» не более %3</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Звено</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Задержка</translation>
    </message>
    <message>
        <source>Watchdog time</source>
        <translation>Время сторожевого таймера</translation>
    </message>
    <message>
        <source>Under one fault</source>
        <translation>При одном отказе</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Цикл</translation>
    </message>
    <message>
        <source>Watchdog of</source>
        <translation>Сторожевой таймер</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Задано</translation>
    </message>
    <message>
        <source>not given; the least is used</source>
        <translation>не задано; принят минимум</translation>
    </message>
    <message>
        <source>The duplicated bus with a fault</source>
        <translation>Дублированная шина с неисправностью</translation>
    </message>
    <message>
        <source>The captures to write; A and B are added to the name</source>
        <translation>Создаваемые записи трафика; к имени добавляются A и B</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Неисправность</translation>
    </message>
    <message>
        <source>On bus</source>
        <translation>На шине</translation>
    </message>
    <message>
        <source>Duration, s</source>
        <translation>Длительность, с</translation>
    </message>
    <message>
        <source>Acceptance of numbers by</source>
        <translation>Способ приёма номеров</translation>
    </message>
    <message>
        <source>Telegrams sent: %1, delivered: %2, twice or out of order: %3, reported as not delivered: %4.</source>
        <translation>Телеграмм отправлено: %1, доставлено: %2, повторно или не по порядку: %3, с сообщением о недоставке: %4.</translation>
    </message>
    <message>
        <source>Notices ANZ%1 at the gateway: %2.</source>
        <translation>Извещений ANZ%1 на шлюзе: %2.</translation>
    </message>
    <message>
        <source>Both ends went to fail-safe values.</source>
        <translation>Обе стороны перешли на отказоустойчивые значения.</translation>
    </message>
    <message>
        <source>Process values flowed throughout.</source>
        <translation>Значения процесса передавались всё время.</translation>
    </message>
    <message>
        <source>The operator acknowledged.</source>
        <translation>Оператор выполнил квитирование.</translation>
    </message>
    <message>
        <source>It ends with fail-safe values.</source>
        <translation>В конце передаются отказоустойчивые значения.</translation>
    </message>
    <message>
        <source>It ends with process values.</source>
        <translation>В конце передаются значения процесса.</translation>
    </message>
    <message>
        <source>The device at F-address 10 was commissioned, and its %1 octets were saved.</source>
        <translation>Устройство с F-адресом 10 введено в работу, его данные сохранены (октетов: %1).</translation>
    </message>
    <message>
        <source>It was replaced, and the new one was restored.</source>
        <translation>Устройство заменено, параметры нового восстановлены.</translation>
    </message>
    <message>
        <source>Its iParameters agree with F_iPar_CRC %1.</source>
        <translation>Его i-параметры соответствуют F_iPar_CRC %1.</translation>
    </message>
    <message>
        <source>Its iParameters do not agree with F_iPar_CRC %1.</source>
        <translation>Его i-параметры не соответствуют F_iPar_CRC %1.</translation>
    </message>
    <message>
        <source>The capture to write</source>
        <translation>Создаваемая запись трафика</translation>
    </message>
    <message>
        <source>A PROFIsafe connection over a faulty channel</source>
        <translation>Соединение PROFIsafe по неисправному каналу</translation>
    </message>
    <message>
        <source>In the PDUs of the</source>
        <translation>В PDU стороны</translation>
    </message>
    <message>
        <source>Bits of CRC2</source>
        <translation>Разрядность CRC2</translation>
    </message>
    <message>
        <source>FSoE connections over a faulty channel</source>
        <translation>Соединения FSoE по неисправному каналу</translation>
    </message>
    <message>
        <source>What the slave refuses</source>
        <translation>Что отклоняет ведомое устройство</translation>
    </message>
    <message>
        <source>The iPar-server: save, replace the device, restore</source>
        <translation>iPar-сервер: сохранение, замена устройства, восстановление</translation>
    </message>
    <message>
        <source>Octets of iParameters</source>
        <translation>Размер i-параметров, октетов</translation>
    </message>
    <message>
        <source>PROFIBUS has no capture; leave the output out</source>
        <translation>для PROFIBUS запись трафика не создаётся; не указывайте выходной файл</translation>
    </message>
    <message>
        <source>the address is in use</source>
        <translation>адрес уже используется</translation>
    </message>
    <message>
        <source>Connection refused</source>
        <translation>В соединении отказано</translation>
    </message>
    <message>
        <source>the other side closed the connection</source>
        <translation>другая сторона закрыла соединение</translation>
    </message>
    <message>
        <source>Cases passed: %1, failed: %2, not checked: %3</source>
        <translation>Проверок пройдено: %1, не пройдено: %2, не проверено: %3</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>IEC 60870-5-104 acceptance test</source>
        <translation>Приёмочные испытания по МЭК 60870-5-104</translation>
    </message>
    <message>
        <source>Outstation</source>
        <translation>Контролируемая станция</translation>
    </message>
    <message>
        <source>Run (UTC)</source>
        <translation>Проведены (UTC)</translation>
    </message>
    <message>
        <source>SHA-256 of the form</source>
        <translation>SHA-256 формуляра</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Не пройдено: %1</translation>
    </message>
    <message>
        <source>Tested by: signature, date</source>
        <translation>Испытания провёл: подпись, дата</translation>
    </message>
    <message>
        <source>Accepted by: signature, date</source>
        <translation>Принял: подпись, дата</translation>
    </message>
    <message>
        <source>Sent: %1, confirmed: %2, not confirmed: %3. Received: %4, out of order: %5. Storm notices: %6.</source>
        <translation>Отправлено: %1, подтверждено: %2, не подтверждено: %3. Принято: %4, не по порядку: %5. Извещений о шторме: %6.</translation>
    </message>
    <message>
        <source>Run a node of the duplicated bus on two interfaces</source>
        <translation>Запустить узел дублированной шины на двух интерфейсах</translation>
    </message>
    <message>
        <source>Interface of bus A</source>
        <translation>Интерфейс шины A</translation>
    </message>
    <message>
        <source>Interface of bus B</source>
        <translation>Интерфейс шины B</translation>
    </message>
    <message>
        <source>Its MAC address</source>
        <translation>MAC-адрес узла</translation>
    </message>
    <message>
        <source>MAC address to send telegrams to</source>
        <translation>MAC-адрес получателя телеграмм</translation>
    </message>
    <message>
        <source>How many (as many as fit)</source>
        <translation>Количество (сколько успеет)</translation>
    </message>
    <message>
        <source>Telegrams per second (10)</source>
        <translation>Телеграмм в секунду (10)</translation>
    </message>
    <message>
        <source>Wait before the first, s (0)</source>
        <translation>Пауза перед первой, с (0)</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Роль</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Получатель</translation>
    </message>
    <message>
        <source>Feed a signal from Modbus</source>
        <translation>Получать сигнал из Modbus</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Entry of the map</source>
        <translation>Элемент карты</translation>
    </message>
    <message>
        <source>the map&apos;s entry %1</source>
        <translation>элемент карты %1</translation>
    </message>
    <message>
        <source>the map of %1 has no value named %2</source>
        <translation>в карте устройства %1 нет значения с именем %2</translation>
    </message>
    <message>
        <source>unscaled counts</source>
        <translation>отсчёты без масштаба</translation>
    </message>
    <message>
        <source>fed from %1, but in %2 and not converted</source>
        <translation>источник: %1, но в других единицах (%2) и без пересчёта</translation>
    </message>
    <message>
        <source>fed from %1</source>
        <translation>источник: %1</translation>
    </message>
    <message>
        <source>Replay a capture</source>
        <translation>Воспроизвести запись трафика</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Запись трафика</translation>
    </message>
    <message>
        <source>Times as fast</source>
        <translation>Кратность ускорения</translation>
    </message>
    <message>
        <source>Save the point-to-point checkout</source>
        <translation>Сохранить протокол опробования сигналов</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, на станции %2</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>сохранено</translation>
    </message>
    <message>
        <source>replaying %1 values over %2</source>
        <translation>воспроизводится значений: %1, длительность %2</translation>
    </message>
    <message>
        <source>Values received</source>
        <translation>Принятые значения</translation>
    </message>
    <message>
        <source>Values served</source>
        <translation>Выдаваемые значения</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Соединения</translation>
    </message>
    <message>
        <source>a master takes the addresses of 1 to %1 outstations</source>
        <translation>контролирующей станции нужны адреса контролируемых станций, от 1 до %1</translation>
    </message>
    <message>
        <source>%1: no link was started in time</source>
        <translation>%1: ни одно соединение не запущено вовремя</translation>
    </message>
    <message>
        <source>none of the forms is for this outstation</source>
        <translation>ни один из формуляров не относится к этой контролируемой станции</translation>
    </message>
    <message>
        <source>Outstations started: %1 of %2</source>
        <translation>Контролируемых станций на связи: %1 из %2</translation>
    </message>
    <message>
        <source>Values received: %1.</source>
        <translation>Принято значений: %1.</translation>
    </message>
    <message>
        <source>Signals seen to change: %1 of %2</source>
        <translation>Сигналов, у которых было изменение: %1 из %2</translation>
    </message>
    <message>
        <source>a group needs an IP address</source>
        <translation>для группы нужен IP-адрес</translation>
    </message>
    <message>
        <source>the form names no master&apos;s IP address to allow</source>
        <translation>в формуляре нет IP-адреса контролирующей станции, который можно разрешить</translation>
    </message>
    <message>
        <source>Events wait in memory only.</source>
        <translation>Очередь событий хранится только в памяти.</translation>
    </message>
    <message>
        <source>Events wait in %1.</source>
        <translation>Очередь событий хранится в %1.</translation>
    </message>
    <message>
        <source>listening</source>
        <translation>ожидание соединений</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Преобразователи</translation>
    </message>
    <message>
        <source>Listening on %1. Masters started: %2</source>
        <translation>Ожидание соединений на %1. Контролирующих станций на связи: %2</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>ещё нет</translation>
    </message>
    <message>
        <source>Other side</source>
        <translation>Другая сторона</translation>
    </message>
    <message>
        <source>I-frames sent</source>
        <translation>Отправлено I-кадров</translation>
    </message>
    <message>
        <source>I-frames received</source>
        <translation>Принято I-кадров</translation>
    </message>
    <message>
        <source>Events waiting</source>
        <translation>Событий в очереди</translation>
    </message>
    <message>
        <source>Time tag</source>
        <translation>Метка времени</translation>
    </message>
    <message>
        <source>Received (UTC)</source>
        <translation>Принято (UTC)</translation>
    </message>
    <message>
        <source>Checkout: first change</source>
        <translation>Опробование: первое изменение</translation>
    </message>
    <message>
        <source>not received</source>
        <translation>не принято</translation>
    </message>
    <message>
        <source>Changed (UTC)</source>
        <translation>Изменено (UTC)</translation>
    </message>
    <message>
        <source>Sent (UTC)</source>
        <translation>Отправлено (UTC)</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>First change (UTC)</source>
        <translation>Первое изменение (UTC)</translation>
    </message>
    <message>
        <source>Point-to-point checkout</source>
        <translation>Опробование сигналов</translation>
    </message>
    <message>
        <source>At the plant: signature, date</source>
        <translation>На объекте: подпись, дата</translation>
    </message>
    <message>
        <source>At the control centre: signature, date</source>
        <translation>В диспетчерском центре: подпись, дата</translation>
    </message>
    <message>
        <source>an F-address is 1 to 65534</source>
        <translation>F-адрес должен быть от 1 до 65534</translation>
    </message>
    <message>
        <source>Version %1 is now current for F-address %2: %3 octets.</source>
        <translation>Версия %1 теперь текущая для F-адреса %2; октетов: %3.</translation>
    </message>
    <message>
        <source>the record may be longer than %1 octets; give its size</source>
        <translation>запись параметров может быть длиннее %1 октетов; укажите её размер</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, серийный номер %2</translation>
    </message>
    <message>
        <source>%1 with serial number %2 at %3</source>
        <translation>%1 с серийным номером %2 по адресу %3</translation>
    </message>
    <message>
        <source>version %1 is from a %2, but this is a %3; nothing was written</source>
        <translation>версия %1 получена с устройства %2, а это устройство %3; ничего не записано</translation>
    </message>
    <message>
        <source>write version %1, of F-address %2, to the %3</source>
        <translation>записать версию %1 (F-адрес %2) в устройство %3</translation>
    </message>
    <message>
        <source>Version %1 was written to the %2, and read back the same.</source>
        <translation>Версия %1 записана в устройство %2; при контрольном чтении данные совпали.</translation>
    </message>
    <message>
        <source>Version %1 was written to the %2, but what was read back differs.</source>
        <translation>Версия %1 записана в устройство %2, но при контрольном чтении данные не совпали.</translation>
    </message>
    <message>
        <source>the project would be overwritten; choose another name</source>
        <translation>проект был бы перезаписан; выберите другое имя</translation>
    </message>
    <message>
        <source>Version %1 was written to %2</source>
        <translation>Версия %1 записана в %2</translation>
    </message>
    <message>
        <source>Versions %1 and %2 are the same.</source>
        <translation>Версии %1 и %2 совпадают.</translation>
    </message>
    <message>
        <source>Versions %1 and %2 differ in these rows.</source>
        <translation>Версии %1 и %2 различаются в этих строках.</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>версия %1</translation>
    </message>
    <message>
        <source>F-address (F_Dest_Add)</source>
        <translation>F-адрес (F_Dest_Add)</translation>
    </message>
    <message>
        <source>The device&apos;s IP address</source>
        <translation>IP-адрес устройства</translation>
    </message>
    <message>
        <source>Vendor id, from its GSDML</source>
        <translation>Идентификатор изготовителя, из GSDML</translation>
    </message>
    <message>
        <source>Device id, from its GSDML</source>
        <translation>Идентификатор устройства, из GSDML</translation>
    </message>
    <message>
        <source>Index of the record</source>
        <translation>Индекс записи параметров</translation>
    </message>
    <message>
        <source>Subslot, if not 1</source>
        <translation>Подслот, если не 1</translation>
    </message>
    <message>
        <source>API, if not 0</source>
        <translation>API, если не 0</translation>
    </message>
    <message>
        <source>Instance, if not 1</source>
        <translation>Экземпляр, если не 1</translation>
    </message>
    <message>
        <source>Import a block</source>
        <translation>Импортировать блок</translation>
    </message>
    <message>
        <source>F_iPar_CRC, if not the plan&apos;s</source>
        <translation>F_iPar_CRC, если не из плана</translation>
    </message>
    <message>
        <source>Export a version</source>
        <translation>Экспортировать версию</translation>
    </message>
    <message>
        <source>Compare two versions</source>
        <translation>Сравнить две версии</translation>
    </message>
    <message>
        <source>With version</source>
        <translation>С версией</translation>
    </message>
    <message>
        <source>Make a version current again</source>
        <translation>Снова сделать версию текущей</translation>
    </message>
    <message>
        <source>Back up from a device</source>
        <translation>Снять копию с устройства</translation>
    </message>
    <message>
        <source>Most octets, if over 32767</source>
        <translation>Наибольший размер в октетах, если больше 32767</translation>
    </message>
    <message>
        <source>Restore to a device</source>
        <translation>Восстановить в устройство</translation>
    </message>
    <message>
        <source>In the other</source>
        <translation>В другой версии</translation>
    </message>
    <message>
        <source>on a serial line, unit ids are 1 to 247</source>
        <translation>на последовательной линии адреса устройств должны быть от 1 до 247</translation>
    </message>
    <message>
        <source>the map cannot be used: %1</source>
        <translation>карту нельзя использовать: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; are no unit ids; write a list such as 1,2,5..9, up to 255</source>
        <translation>«%1» — не адреса устройств; введите список вида 1,2,5..9, не выше 255</translation>
    </message>
    <message>
        <source>it takes the addresses of 1 to %1 meters</source>
        <translation>нужны адреса преобразователей, от 1 до %1</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1 (устарело)</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>не прочитано</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Исходное</translation>
    </message>
    <message>
        <source>Read (UTC)</source>
        <translation>Прочитано (UTC)</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Напряжение</translation>
    </message>
    <message>
        <source>Line voltage</source>
        <translation>Линейное напряжение</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Ток</translation>
    </message>
    <message>
        <source>Active power</source>
        <translation>Активная мощность</translation>
    </message>
    <message>
        <source>Reactive power</source>
        <translation>Реактивная мощность</translation>
    </message>
    <message>
        <source>Apparent power</source>
        <translation>Полная мощность</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>Коэффициент мощности</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Частота</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Total or mean</source>
        <translation>Сумма или среднее</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Шестн.</translation>
    </message>
    <message>
        <source>not asked yet</source>
        <translation>ещё не опрошен</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>отвечает</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Период</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Циклы</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Часы</translation>
    </message>
    <message>
        <source>No value yet</source>
        <translation>Значений ещё нет</translation>
    </message>
    <message>
        <source>%1, counts</source>
        <translation>%1, отсчёты</translation>
    </message>
    <message>
        <source>not carried out</source>
        <translation>не выполнено</translation>
    </message>
    <message>
        <source>Add to the trend, or take out</source>
        <translation>Добавить на график или убрать с него</translation>
    </message>
    <message>
        <source>Show another meter</source>
        <translation>Показать другой преобразователь</translation>
    </message>
    <message>
        <source>Read raw registers</source>
        <translation>Прочитать регистры без обработки</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Первый адрес</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Количество</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Установить часы</translation>
    </message>
    <message>
        <source>To, if not the present in UTC</source>
        <translation>Время, если не текущее по UTC</translation>
    </message>
    <message>
        <source>Weekday, if not the date&apos;s</source>
        <translation>День недели, если не по дате</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time from 2000 to 2099; write one such as 2026-01-02T03:04:05.678</source>
        <translation>«%1» — не время с 2000 по 2099 год; введите его в виде 2026-01-02T03:04:05.678</translation>
    </message>
    <message>
        <source>set the clock of %1 to %2</source>
        <translation>установить часы устройства %1 на %2</translation>
    </message>
    <message>
        <source>this computer&apos;s time in UTC</source>
        <translation>время этого компьютера по UTC</translation>
    </message>
    <message>
        <source>%1, for every entry; does the map &quot;%2&quot; fit this device?</source>
        <translation>%1, для всех элементов; подходит ли карта «%2» к этому устройству?</translation>
    </message>
    <message>
        <source>nothing was read in time</source>
        <translation>за отведённое время ничего не прочитано</translation>
    </message>
    <message>
        <source>taken out</source>
        <translation>убрано</translation>
    </message>
    <message>
        <source>added</source>
        <translation>добавлено</translation>
    </message>
    <message>
        <source>Its clock is %1</source>
        <translation>Часы устройства: %1</translation>
    </message>
    <message>
        <source>Values are raw counts until the map has scales</source>
        <translation>Пока в карте нет масштабов, значения показаны в отсчётах</translation>
    </message>
    <message>
        <source>Meters answering: %1 of %2</source>
        <translation>Отвечает преобразователей: %1 из %2</translation>
    </message>
    <message>
        <source>Raw registers</source>
        <translation>Регистры</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Устройства</translation>
    </message>
    <message>
        <source>Three phases</source>
        <translation>Три фазы</translation>
    </message>
    <message>
        <source>the call was rejected; are the vendor id, device id and instance right?</source>
        <translation>вызов отклонён; верны ли идентификаторы изготовителя и устройства и номер экземпляра?</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>нет ответа</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>the answer does not hold record %1</source>
        <translation>в ответе нет записи параметров %1</translation>
    </message>
    <message>
        <source>its I&amp;M 0 record cannot be understood</source>
        <translation>не удаётся разобрать запись I&amp;M 0 устройства</translation>
    </message>
    <message>
        <source>it holds no value of this station&apos;s signals</source>
        <translation>в записи нет значений сигналов этой станции</translation>
    </message>
    <message>
        <source>input register 0 holds %1</source>
        <translation>входной регистр 0 содержит %1</translation>
    </message>
    <message>
        <source>a scan takes no orders</source>
        <translation>при сканировании команды оператора не принимаются</translation>
    </message>
    <message>
        <source>Units that answer: %1. Asked: %2 of %3</source>
        <translation>Отвечает устройств: %1. Опрошено: %2 из %3</translation>
    </message>
    <message>
        <source>Every id answers, so this is probably one device that ignores the unit id.</source>
        <translation>Отвечают все адреса: вероятно, это одно устройство, которое не проверяет адрес.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Адреса устройств</translation>
    </message>
    <message>
        <source>an answer broke off</source>
        <translation>ответ оборвался</translation>
    </message>
    <message>
        <source>%1, as unit %2</source>
        <translation>%1, адрес устройства %2</translation>
    </message>
    <message>
        <source>done</source>
        <translation>выполнено</translation>
    </message>
    <message>
        <source>Listening on %1. Requests: %2</source>
        <translation>Ожидание запросов на %1. Запросов: %2</translation>
    </message>
    <message>
        <source>Fault: %1.</source>
        <translation>Неисправность: %1.</translation>
    </message>
    <message>
        <source>Switch or filter the frame log</source>
        <translation>Переключить журнал кадров или задать фильтр</translation>
    </message>
    <message>
        <source>Frame log</source>
        <translation>Журнал кадров</translation>
    </message>
    <message>
        <source>Only this common address or unit</source>
        <translation>Только этот общий адрес ASDU или адрес устройства</translation>
    </message>
    <message>
        <source>Save the frame log as pcapng</source>
        <translation>Сохранить журнал кадров в pcapng</translation>
    </message>
    <message>
        <source>there is no table &quot;%1&quot;; there are %2</source>
        <translation>таблицы «%1» нет; имеются: %2</translation>
    </message>
    <message>
        <source>this changes the plant (%1); to confirm, add confirm=%2</source>
        <translation>это воздействует на объект (%1); для подтверждения добавьте confirm=%2</translation>
    </message>
    <message>
        <source>order</source>
        <translation>команда оператора</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>Замечания (%1)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Шаги</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no IP address</source>
        <translation>«%1» — не IP-адрес</translation>
    </message>
    <message>
        <source>it takes an IP address of this computer</source>
        <translation>нужен IP-адрес этого компьютера</translation>
    </message>
    <message>
        <source>the other side does not read</source>
        <translation>другая сторона не читает данные</translation>
    </message>
    <message>
        <source>not a queue of events; choose another name</source>
        <translation>это не очередь событий; выберите другое имя</translation>
    </message>
    <message>
        <source>%1; is another outstation using this queue?</source>
        <translation>%1; не использует ли эту очередь другая контролируемая станция?</translation>
    </message>
    <message>
        <source>the queue is from a newer Busproof</source>
        <translation>очередь создана более новой версией Busproof</translation>
    </message>
    <message>
        <source>the recording has reached %1 MiB</source>
        <translation>размер записи достиг %1 МиБ</translation>
    </message>
    <message>
        <source>the project is being written by another program; try again when that has finished</source>
        <translation>в проект пишет другая программа; повторите, когда она закончит</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>диск заполнен</translation>
    </message>
    <message>
        <source>the project is read-only</source>
        <translation>проект доступен только для чтения</translation>
    </message>
    <message>
        <source>the project is damaged (%1)</source>
        <translation>проект повреждён (%1)</translation>
    </message>
    <message>
        <source>the project holds no agreement form</source>
        <translation>в проекте нет формуляра согласования</translation>
    </message>
    <message>
        <source>exists already and is no agreement form; choose another name</source>
        <translation>файл уже существует и не является формуляром согласования; выберите другое имя</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Объект</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Заказчик</translation>
    </message>
    <message>
        <source>Contractor</source>
        <translation>Исполнитель</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Инженер</translation>
    </message>
    <message>
        <source>it has no iParameter version %1</source>
        <translation>в проекте нет версии i-параметров %1</translation>
    </message>
    <message>
        <source>iParameter version %1 no longer fits its hash</source>
        <translation>версия i-параметров %1 больше не соответствует своей хеш-сумме</translation>
    </message>
    <message>
        <source>it has %1 octets, and iParameters have 4 to %2</source>
        <translation>октетов в блоке: %1, а в i-параметрах их от 4 до %2</translation>
    </message>
    <message>
        <source>saved by the simulated server</source>
        <translation>сохранено имитатором сервера</translation>
    </message>
    <message>
        <source>a save in a capture</source>
        <translation>сохранение из записи трафика</translation>
    </message>
    <message>
        <source>a restore in a capture</source>
        <translation>восстановление из записи трафика</translation>
    </message>
    <message>
        <source>backed up from the device</source>
        <translation>копия с устройства</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>импорт</translation>
    </message>
    <message>
        <source>rolled back</source>
        <translation>откат</translation>
    </message>
    <message>
        <source>another program has changed the address plan, so this change was not made</source>
        <translation>другая программа изменила план адресов, поэтому это изменение не внесено</translation>
    </message>
    <message>
        <source>not a Busproof project</source>
        <translation>это не проект Busproof</translation>
    </message>
    <message>
        <source>the project is from a newer Busproof (format %1; this one reads up to %2); update Busproof to open it</source>
        <translation>проект создан более новой версией Busproof (формат %1; эта версия читает до %2); чтобы открыть его, обновите Busproof</translation>
    </message>
    <message>
        <source>the project is damaged (its tables contradict each other)</source>
        <translation>проект повреждён (его таблицы противоречат друг другу)</translation>
    </message>
    <message>
        <source>there is no analysis %1; the latest is %2</source>
        <translation>анализа %1 нет; последний — %2</translation>
    </message>
    <message>
        <source>a quotation mark is opened and never closed</source>
        <translation>кавычка открыта и не закрыта</translation>
    </message>
    <message>
        <source>this is an old or password-protected Excel file; save it as .xlsx or .csv</source>
        <translation>это файл Excel старого формата или с паролем; сохраните его как .xlsx или .csv</translation>
    </message>
    <message>
        <source>the file names no encoding and was read as %1; if texts look wrong, save it as UTF-8</source>
        <translation>кодировка в файле не указана, он прочитан как %1; если текст искажён, сохраните файл в UTF-8</translation>
    </message>
    <message>
        <source>tables are written as CSV or XLSX; give a name that ends in .csv or .xlsx</source>
        <translation>таблицы записываются в CSV или XLSX; укажите имя, которое оканчивается на .csv или .xlsx</translation>
    </message>
    <message>
        <source>(a formula without a saved value)</source>
        <translation>(формула без сохранённого значения)</translation>
    </message>
    <message>
        <source>this archive is no XLSX workbook; save the table as .xlsx or .csv</source>
        <translation>этот архив не является книгой XLSX; сохраните таблицу как .xlsx или .csv</translation>
    </message>
    <message>
        <source>a worksheet holds at most %1 rows; export as CSV</source>
        <translation>наибольшее число строк на листе: %1; экспортируйте в CSV</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs the value to send, as in 88/1=on</source>
        <translation>для «%1» нужно передаваемое значение, например 88/1=on</translation>
    </message>
    <message>
        <source>there is no case &quot;%1&quot;; there are %2</source>
        <translation>проверки «%1» нет; имеются: %2</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Не выбрано</translation>
    </message>
    <message>
        <source>answer of type %1 with cause %2 from %3</source>
        <translation>ответ типа %1 с причиной передачи %2 от станции %3</translation>
    </message>
    <message>
        <source>Type %1 was refused with cause %2, where cause %3 was due</source>
        <translation>Тип %1 отклонён с причиной передачи %2, а требовалась причина %3</translation>
    </message>
    <message>
        <source>Type %1 was answered with cause %2 and no negative bit, where cause %3 was due</source>
        <translation>На тип %1 получен ответ с причиной передачи %2 без бита отрицательного подтверждения, а требовалась причина %3</translation>
    </message>
    <message>
        <source>The answer came under FFFF</source>
        <translation>Ответ пришёл с адресом FFFF</translation>
    </message>
    <message>
        <source> and %1 more</source>
        <translation> и ещё %1</translation>
    </message>
    <message>
        <source>%1 as type %2</source>
        <translation>%1 с типом %2</translation>
    </message>
    <message>
        <source>Missing: %1. </source>
        <translation>Отсутствуют: %1. </translation>
    </message>
    <message>
        <source>Not agreed: %1.</source>
        <translation>Не согласованы: %1.</translation>
    </message>
    <message>
        <source>Signals as listed: %1</source>
        <translation>Сигналов, соответствующих перечню: %1</translation>
    </message>
    <message>
        <source>The form lists no signal for this</source>
        <translation>В формуляре нет сигналов для этой проверки</translation>
    </message>
    <message>
        <source>type 70 from %1</source>
        <translation>тип 70 от станции %1</translation>
    </message>
    <message>
        <source>%1 began with type %2</source>
        <translation>Станция %1 начала с типа %2</translation>
    </message>
    <message>
        <source>Group %1 of %2 lacks, or should not have: %3</source>
        <translation>В группе %1 станции %2 недостающие или лишние сигналы: %3</translation>
    </message>
    <message>
        <source>The form has no groups</source>
        <translation>В формуляре нет групп</translation>
    </message>
    <message>
        <source>answer to the second interrogation</source>
        <translation>ответ на второй опрос</translation>
    </message>
    <message>
        <source>The first had ended before the second was answered</source>
        <translation>Первый опрос закончился раньше, чем пришёл ответ на второй</translation>
    </message>
    <message>
        <source>The second was confirmed too</source>
        <translation>Второй опрос тоже подтверждён</translation>
    </message>
    <message>
        <source>The counter and time were not echoed</source>
        <translation>Счётчик и время не повторены в ответе</translation>
    </message>
    <message>
        <source>answer to a read of %1</source>
        <translation>ответ на чтение %1</translation>
    </message>
    <message>
        <source>%1 was answered with type %2, cause %3</source>
        <translation>На чтение %1 получен ответ с типом %2 и причиной передачи %3</translation>
    </message>
    <message>
        <source>An unknown type is refused with cause 44</source>
        <translation>Неизвестный тип отклоняется с причиной 44</translation>
    </message>
    <message>
        <source>An unknown cause is refused with cause 45</source>
        <translation>Неизвестная причина передачи отклоняется с причиной 45</translation>
    </message>
    <message>
        <source>An unknown common address is refused with cause 46</source>
        <translation>Неизвестный общий адрес ASDU отклоняется с причиной 46</translation>
    </message>
    <message>
        <source>A read of an unknown object is refused with cause 47</source>
        <translation>Чтение неизвестного объекта отклоняется с причиной 47</translation>
    </message>
    <message>
        <source>The answer names another address or value</source>
        <translation>В ответе другой адрес или другое значение</translation>
    </message>
    <message>
        <source>The form does not ask for it</source>
        <translation>Формуляр этого не требует</translation>
    </message>
    <message>
        <source>Type 70 comes first after STARTDT</source>
        <translation>После STARTDT первым передаётся тип 70</translation>
    </message>
    <message>
        <source>An interrogation brings the signal list</source>
        <translation>Опрос возвращает сигналы по перечню</translation>
    </message>
    <message>
        <source>Each group brings its own signals</source>
        <translation>Каждая группа возвращает свои сигналы</translation>
    </message>
    <message>
        <source>A counter interrogation brings the counters</source>
        <translation>Опрос счётчиков возвращает счётчики</translation>
    </message>
    <message>
        <source>Clock synchronisation is confirmed</source>
        <translation>Синхронизация часов подтверждается</translation>
    </message>
    <message>
        <source>Signals can be read</source>
        <translation>Сигналы доступны для чтения</translation>
    </message>
    <message>
        <source>A test command is echoed</source>
        <translation>Тестовая команда повторяется в ответе</translation>
    </message>
    <message>
        <source>Commands are carried out</source>
        <translation>Команды исполняются</translation>
    </message>
    <message>
        <source>No point was listed that may be operated</source>
        <translation>Не указано ни одной точки, которой разрешено управлять</translation>
    </message>
    <message>
        <source>Command: %1</source>
        <translation>Команда: %1</translation>
    </message>
    <message>
        <source>link</source>
        <translation>соединение</translation>
    </message>
    <message>
        <source>started, after %1 without one</source>
        <translation>запущено после перерыва связи длительностью %1</translation>
    </message>
    <message>
        <source>started</source>
        <translation>запущено</translation>
    </message>
    <message>
        <source>it sends requests and does not take the answers</source>
        <translation>другая сторона посылает запросы и не принимает ответы</translation>
    </message>
    <message>
        <source>closed: %1</source>
        <translation>закрыто: %1</translation>
    </message>
    <message>
        <source>the file is not offered</source>
        <translation>файл не предлагается</translation>
    </message>
    <message>
        <source>data came before the file was ready</source>
        <translation>данные пришли до готовности файла</translation>
    </message>
    <message>
        <source>section %1 is not ready</source>
        <translation>секция %1 не готова</translation>
    </message>
    <message>
        <source>the file is longer than announced</source>
        <translation>файл длиннее объявленного</translation>
    </message>
    <message>
        <source>the outstation aborted the transfer</source>
        <translation>контролируемая станция прервала передачу</translation>
    </message>
    <message>
        <source>the checksum is wrong</source>
        <translation>неверная контрольная сумма</translation>
    </message>
    <message>
        <source>the length is not the one announced</source>
        <translation>длина не совпадает с объявленной</translation>
    </message>
    <message>
        <source>The generator</source>
        <translation>Генератор</translation>
    </message>
    <message>
        <source>After %1; agreed are %2</source>
        <translation>Через %1; согласовано: %2</translation>
    </message>
    <message>
        <source>It sent data before STARTDT</source>
        <translation>Станция передала данные до STARTDT</translation>
    </message>
    <message>
        <source>It closed a connection that was standing by</source>
        <translation>Станция закрыла резервное соединение</translation>
    </message>
    <message>
        <source>It answered an interrogation before STARTDT</source>
        <translation>Станция ответила на опрос до STARTDT</translation>
    </message>
    <message>
        <source>t3 is longer than the 5 minutes that the test waits</source>
        <translation>t3 больше 5 минут, отведённых в проверке на ожидание</translation>
    </message>
    <message>
        <source>It sent no I-frame to leave unacknowledged</source>
        <translation>Станция не передала I-кадра, который можно оставить без подтверждения</translation>
    </message>
    <message>
        <source>Still open after %1; agreed are %2</source>
        <translation>Соединение всё ещё открыто через %1; согласовано: %2</translation>
    </message>
    <message>
        <source>Frames sent without acknowledgement: %1; agreed are %2</source>
        <translation>Кадров передано без подтверждения: %1; согласовано: %2</translation>
    </message>
    <message>
        <source>It had too little to send to fill its window</source>
        <translation>У станции не хватило данных, чтобы заполнить окно</translation>
    </message>
    <message>
        <source>It cannot be told from t2, unless w is at most k and t2 above 2 s</source>
        <translation>Отличить от t2 можно, только если w не больше k, а t2 больше 2 с</translation>
    </message>
    <message>
        <source>Its answers never stopped, and they carry the acknowledgement</source>
        <translation>Ответы станции не прекращались, а они содержат подтверждение</translation>
    </message>
    <message>
        <source>No acknowledgement after %1 frames</source>
        <translation>Нет подтверждения; передано кадров: %1</translation>
    </message>
    <message>
        <source>The connection ended first</source>
        <translation>Соединение завершилось раньше</translation>
    </message>
    <message>
        <source>After %1 at most; agreed are %2</source>
        <translation>Не позднее чем через %1; согласовано: %2</translation>
    </message>
    <message>
        <source>acknowledgement</source>
        <translation>подтверждение</translation>
    </message>
    <message>
        <source>Still open after %1</source>
        <translation>Соединение всё ещё открыто через %1</translation>
    </message>
    <message>
        <source>With so large a k, hardly any number is wrong</source>
        <translation>При таком большом k неверных номеров почти нет</translation>
    </message>
    <message>
        <source>answer to an interrogation</source>
        <translation>ответ на опрос</translation>
    </message>
    <message>
        <source>It refused to be interrogated on the new connection</source>
        <translation>Станция отклонила опрос по новому соединению</translation>
    </message>
    <message>
        <source>STARTDT and STOPDT are confirmed</source>
        <translation>STARTDT и STOPDT подтверждаются</translation>
    </message>
    <message>
        <source>No data flows before STARTDT</source>
        <translation>До STARTDT данные не передаются</translation>
    </message>
    <message>
        <source>Test frames are confirmed, stopped or started</source>
        <translation>Тестовые кадры подтверждаются при остановленной и запущенной передаче</translation>
    </message>
    <message>
        <source>t3: an idle connection is tested</source>
        <translation>t3: простаивающее соединение тестируется</translation>
    </message>
    <message>
        <source>t1: it closes without an acknowledgement</source>
        <translation>t1: без подтверждения соединение закрывается</translation>
    </message>
    <message>
        <source>t2: it acknowledges in time</source>
        <translation>t2: станция подтверждает вовремя</translation>
    </message>
    <message>
        <source>k: it waits for an acknowledgement</source>
        <translation>k: станция ждёт подтверждения</translation>
    </message>
    <message>
        <source>w: it acknowledges after w frames</source>
        <translation>w: станция подтверждает после w кадров</translation>
    </message>
    <message>
        <source>It closes on a wrong N(S)</source>
        <translation>При неверном N(S) соединение закрывается</translation>
    </message>
    <message>
        <source>It closes on a wrong N(R)</source>
        <translation>При неверном N(R) соединение закрывается</translation>
    </message>
    <message>
        <source>It serves again after a broken connection</source>
        <translation>После обрыва соединения работа возобновляется</translation>
    </message>
    <message>
        <source>Stop data transfer (STOPDT)</source>
        <translation>Остановить передачу данных (STOPDT)</translation>
    </message>
    <message>
        <source>Start data transfer (STARTDT)</source>
        <translation>Запустить передачу данных (STARTDT)</translation>
    </message>
    <message>
        <source>Change over to the other connection</source>
        <translation>Переключиться на другое соединение</translation>
    </message>
    <message>
        <source>the link is starting or stopping</source>
        <translation>соединение запускается или останавливается</translation>
    </message>
    <message>
        <source>it takes a started connection and another one standing by</source>
        <translation>нужны одно запущенное соединение и одно резервное</translation>
    </message>
    <message>
        <source>it is so already</source>
        <translation>это состояние уже установлено</translation>
    </message>
    <message>
        <source>no connection is open</source>
        <translation>нет открытых соединений</translation>
    </message>
    <message>
        <source>started on %1</source>
        <translation>запущено по адресу %1</translation>
    </message>
    <message>
        <source>lost: %1</source>
        <translation>потеряно: %1</translation>
    </message>
    <message>
        <source>no connection: %1</source>
        <translation>нет соединения: %1</translation>
    </message>
    <message>
        <source>no answer within t0</source>
        <translation>нет ответа в течение t0</translation>
    </message>
    <message>
        <source>main</source>
        <translation>основное</translation>
    </message>
    <message>
        <source>standby</source>
        <translation>резервное</translation>
    </message>
    <message>
        <source>their signal is no longer in the form</source>
        <translation>их сигнала больше нет в формуляре</translation>
    </message>
    <message>
        <source>its address is not listed</source>
        <translation>адреса нет в списке</translation>
    </message>
    <message>
        <source>too many are open</source>
        <translation>открыто слишком много соединений</translation>
    </message>
    <message>
        <source>closed: %1 has taken over</source>
        <translation>закрыто: передача перешла к %1</translation>
    </message>
    <message>
        <source>ended: %1</source>
        <translation>завершено: %1</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>группа %1</translation>
    </message>
    <message>
        <source>independent</source>
        <translation>независимое</translation>
    </message>
    <message>
        <source>queue</source>
        <translation>очередь</translation>
    </message>
    <message>
        <source>they waited for more than 24 hours</source>
        <translation>они ждали больше 24 часов</translation>
    </message>
    <message>
        <source>the queue is full</source>
        <translation>очередь заполнена</translation>
    </message>
    <message>
        <source>the form has no command %1</source>
        <translation>в формуляре нет команды %1</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>Наименьшее значение</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>Наибольшее значение</translation>
    </message>
    <message>
        <source>Period, s</source>
        <translation>Период, с</translation>
    </message>
    <message>
        <source>Set a value</source>
        <translation>Задать значение</translation>
    </message>
    <message>
        <source>Lift SB and BL</source>
        <translation>Снять SB и BL</translation>
    </message>
    <message>
        <source>Generate a ramp</source>
        <translation>Генерировать линейное изменение</translation>
    </message>
    <message>
        <source>Generate a sine</source>
        <translation>Генерировать синусоиду</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Переключать</translation>
    </message>
    <message>
        <source>Silence the generators</source>
        <translation>Приостановить генераторы</translation>
    </message>
    <message>
        <source>Resume the generators</source>
        <translation>Возобновить работу генераторов</translation>
    </message>
    <message>
        <source>Change a deadband</source>
        <translation>Изменить апертуру</translation>
    </message>
    <message>
        <source>Name a substitute</source>
        <translation>Назначить замещающую точку</translation>
    </message>
    <message>
        <source>Substitute point</source>
        <translation>Замещающая точка</translation>
    </message>
    <message>
        <source>Compute a value</source>
        <translation>Вычислять значение</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>Points, with commas</source>
        <translation>Точки, через запятую</translation>
    </message>
    <message>
        <source>Name the signal for a silent source</source>
        <translation>Назначить сигнал о молчании источника</translation>
    </message>
    <message>
        <source>Refuse a command</source>
        <translation>Отклонять команду</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>this station serves no point %1</source>
        <translation>у этой станции нет точки %1</translation>
    </message>
    <message>
        <source>No %1: the connection ended (%2)</source>
        <translation>Не получено: %1; соединение завершилось (%2)</translation>
    </message>
    <message>
        <source>No %1 within %2</source>
        <translation>Не получено за %2: %1</translation>
    </message>
    <message>
        <source>It sent %1, which is no frame</source>
        <translation>Станция передала %1, а это не кадр</translation>
    </message>
    <message>
        <source>It sent more than %1 ASDUs in one case</source>
        <translation>Станция передала более %1 ASDU за одну проверку</translation>
    </message>
    <message>
        <source>It acknowledged frames that were never sent</source>
        <translation>Станция подтвердила кадры, которые не передавались</translation>
    </message>
    <message>
        <source>Its N(S) %1 was out of order</source>
        <translation>N(S) %1 от станции пришёл не по порядку</translation>
    </message>
    <message>
        <source>%1 needs inputs that do not depend on it</source>
        <translation>для %1 нужны входы, не зависящие от этой точки</translation>
    </message>
    <message>
        <source>the cause is not agreed</source>
        <translation>причина передачи не согласована</translation>
    </message>
    <message>
        <source>the type is not agreed</source>
        <translation>тип не согласован</translation>
    </message>
    <message>
        <source>the common address is not agreed</source>
        <translation>общий адрес ASDU не согласован</translation>
    </message>
    <message>
        <source>an object is not in the signal list</source>
        <translation>объекта нет в перечне сигналов</translation>
    </message>
    <message>
        <source>%1 does not fit type %2, which would send %3</source>
        <translation>значение %1 не подходит для типа %2: было бы передано %3</translation>
    </message>
    <message>
        <source>no type of command is known for %1; add type= with one of 45..51 or 58..64</source>
        <translation>для %1 неизвестен тип команды; добавьте type= со значением из 45..51 или 58..64</translation>
    </message>
    <message>
        <source>type %1 cannot be selected</source>
        <translation>для типа %1 выбор невозможен</translation>
    </message>
    <message>
        <source>a parameter has type 110, 111 or 112</source>
        <translation>параметр должен иметь тип 110, 111 или 112</translation>
    </message>
    <message>
        <source>Common address, or all</source>
        <translation>Общий адрес ASDU или all</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Группа</translation>
    </message>
    <message>
        <source>Type, if not the form&apos;s</source>
        <translation>Тип, если не по формуляру</translation>
    </message>
    <message>
        <source>Interrogate</source>
        <translation>Опросить</translation>
    </message>
    <message>
        <source>Command or set point</source>
        <translation>Команда или уставка</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Способ</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Импульс</translation>
    </message>
    <message>
        <source>Execute the selected command</source>
        <translation>Исполнить выбранную команду</translation>
    </message>
    <message>
        <source>Cancel the selected command</source>
        <translation>Отменить выбранную команду</translation>
    </message>
    <message>
        <source>Read a point</source>
        <translation>Прочитать точку</translation>
    </message>
    <message>
        <source>Interrogate counters</source>
        <translation>Опросить счётчики</translation>
    </message>
    <message>
        <source>Test command</source>
        <translation>Тестовая команда</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Что</translation>
    </message>
    <message>
        <source>Load a parameter</source>
        <translation>Загрузить параметр</translation>
    </message>
    <message>
        <source>Activate a parameter</source>
        <translation>Активировать параметр</translation>
    </message>
    <message>
        <source>List files</source>
        <translation>Список файлов</translation>
    </message>
    <message>
        <source>Fetch a file</source>
        <translation>Получить файл</translation>
    </message>
    <message>
        <source>Name of the file, a number</source>
        <translation>Имя файла (число)</translation>
    </message>
    <message>
        <source>execute the selected command on %1</source>
        <translation>исполнить выбранную команду для %1</translation>
    </message>
    <message>
        <source>select %1 to %2</source>
        <translation>выбрать %1 со значением %2</translation>
    </message>
    <message>
        <source>set %1 to %2</source>
        <translation>установить для %1 значение %2</translation>
    </message>
    <message>
        <source>type %1 for %2</source>
        <translation>тип %1 для %2</translation>
    </message>
    <message>
        <source>execute %1 to %2</source>
        <translation>исполнить %1 со значением %2</translation>
    </message>
    <message>
        <source>cancel %1 to %2</source>
        <translation>отменить %1 со значением %2</translation>
    </message>
    <message>
        <source>, group %1</source>
        <translation>, группа %1</translation>
    </message>
    <message>
        <source>cancel %1</source>
        <translation>отменить: %1</translation>
    </message>
    <message>
        <source>refused: the lower level is unreachable (cause 48)</source>
        <translation>отклонено: нижний уровень недоступен (причина 48)</translation>
    </message>
    <message>
        <source>refused: not executed (cause 49)</source>
        <translation>отклонено: не исполнено (причина 49)</translation>
    </message>
    <message>
        <source>refused: %1 (cause %2)</source>
        <translation>отклонено: %1 (причина %2)</translation>
    </message>
    <message>
        <source>the link went down first</source>
        <translation>соединение прервалось раньше</translation>
    </message>
    <message>
        <source>the link is not started</source>
        <translation>соединение не запущено</translation>
    </message>
    <message>
        <source>%1 is not selected</source>
        <translation>для %1 не выполнен выбор</translation>
    </message>
    <message>
        <source>the type is unknown, or the block is empty</source>
        <translation>тип неизвестен или блок пуст</translation>
    </message>
    <message>
        <source>cause of initialisation %1</source>
        <translation>причина инициализации %1</translation>
    </message>
    <message>
        <source>octets fetched: %1</source>
        <translation>получено октетов: %1</translation>
    </message>
    <message>
        <source>address %1 name %2 length %3</source>
        <translation>адрес %1 имя %2 длина %3</translation>
    </message>
    <message>
        <source>an answer had another time tag than its command</source>
        <translation>метка времени в ответе не та, что в команде</translation>
    </message>
    <message>
        <source>answer ignored: another time tag</source>
        <translation>ответ пропущен: другая метка времени</translation>
    </message>
    <message>
        <source>a termination came without a confirmation</source>
        <translation>завершение активации пришло без подтверждения</translation>
    </message>
    <message>
        <source>terminated without a confirmation</source>
        <translation>завершено без подтверждения</translation>
    </message>
    <message>
        <source>completed, values: %1</source>
        <translation>выполнено, значений: %1</translation>
    </message>
    <message>
        <source>answered with cause %1</source>
        <translation>ответ с причиной передачи %1</translation>
    </message>
    <message>
        <source>the answer names another address or value</source>
        <translation>в ответе другой адрес или другое значение</translation>
    </message>
    <message>
        <source>a confirmation did not mirror its request</source>
        <translation>подтверждение не повторяет свой запрос</translation>
    </message>
    <message>
        <source>the answer does not mirror the request</source>
        <translation>ответ не повторяет запрос</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>нет ответа за отведённое время</translation>
    </message>
    <message>
        <source>could not be sent in time</source>
        <translation>не удалось отправить вовремя</translation>
    </message>
    <message>
        <source>a termination was missing</source>
        <translation>не пришло завершение активации</translation>
    </message>
    <message>
        <source>confirmed, without a termination</source>
        <translation>подтверждено, без завершения активации</translation>
    </message>
    <message>
        <source>confirmed, but not terminated in time</source>
        <translation>подтверждено, но не завершено вовремя</translation>
    </message>
    <message>
        <source>refused: %1</source>
        <translation>отклонено: %1</translation>
    </message>
    <message>
        <source>none is running</source>
        <translation>опрос не выполняется</translation>
    </message>
    <message>
        <source>one is running</source>
        <translation>опрос уже выполняется</translation>
    </message>
    <message>
        <source>the form has no such group</source>
        <translation>в формуляре нет такой группы</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>ответ передан</translation>
    </message>
    <message>
        <source>the time is invalid</source>
        <translation>время недействительно</translation>
    </message>
    <message>
        <source>this kind of reset is not offered</source>
        <translation>этот вид сброса не поддерживается</translation>
    </message>
    <message>
        <source>only a threshold can be loaded</source>
        <translation>загрузить можно только пороговое значение</translation>
    </message>
    <message>
        <source>it was not selected</source>
        <translation>не было выбора</translation>
    </message>
    <message>
        <source>the lower level is unreachable</source>
        <translation>нижний уровень недоступен</translation>
    </message>
    <message>
        <source>it is interlocked</source>
        <translation>действует блокировка</translation>
    </message>
    <message>
        <source>the state is illegal</source>
        <translation>недопустимое состояние</translation>
    </message>
    <message>
        <source>selecting is not agreed</source>
        <translation>выбор не согласован</translation>
    </message>
    <message>
        <source>ignored: older than the greatest delay</source>
        <translation>пропущено: превышена наибольшая задержка</translation>
    </message>
    <message>
        <source>ignored: %1</source>
        <translation>пропущено: %1</translation>
    </message>
    <message>
        <source>the selection has lapsed</source>
        <translation>время выбора истекло</translation>
    </message>
    <message>
        <source>its value or time tag is not that of the select</source>
        <translation>значение или метка времени не те, что при выборе</translation>
    </message>
    <message>
        <source>confirmed as a test</source>
        <translation>подтверждено как тест</translation>
    </message>
    <message>
        <source>executed</source>
        <translation>исполнено</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>принято</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no state; write %2 or %3</source>
        <translation>«%1» — не состояние; введите %2 или %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number</source>
        <translation>«%1» — не число</translation>
    </message>
    <message>
        <source>several stations have %1; write COMMON_ADDRESS/ADDRESS</source>
        <translation>%1 есть у нескольких станций; введите ОБЩИЙ_АДРЕС/АДРЕС</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names %2 points; write COMMON_ADDRESS/ADDRESS, or a full name of the signal list</source>
        <translation>имени «%1» соответствует несколько точек (%2); введите ОБЩИЙ_АДРЕС/АДРЕС или полное имя из перечня сигналов</translation>
    </message>
    <message>
        <source>Packet %1</source>
        <translation>Пакет %1</translation>
    </message>
    <message>
        <source>octets: %1</source>
        <translation>октетов: %1</translation>
    </message>
    <message>
        <source>Octets on the wire</source>
        <translation>Октетов в линии</translation>
    </message>
    <message>
        <source>Capture file</source>
        <translation>Файл записи</translation>
    </message>
    <message>
        <source>Packet in that file</source>
        <translation>Пакет в этом файле</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no filter field; use one of %2</source>
        <translation>«%1» — не поле фильтра; допустимы: %2</translation>
    </message>
    <message>
        <source>%1 needs a number, a list such as 6,7 or a range such as 100..199</source>
        <translation>для %1 нужно число, список вида 6,7 или диапазон вида 100..199</translation>
    </message>
    <message>
        <source>Listen on interfaces, raise alarms, and record</source>
        <translation>Прослушивать интерфейсы, выдавать тревоги и вести запись</translation>
    </message>
    <message>
        <source>Capture filter, as for tcpdump</source>
        <translation>Фильтр захвата, как в tcpdump</translation>
    </message>
    <message>
        <source>Interval of the statistics, s (60)</source>
        <translation>Интервал статистики, с (60)</translation>
    </message>
    <message>
        <source>Days that history is kept (31)</source>
        <translation>Срок хранения истории, сут (31)</translation>
    </message>
    <message>
        <source>Largest size of the project, MiB (1024)</source>
        <translation>Наибольший размер проекта, МиБ (1024)</translation>
    </message>
    <message>
        <source>Size of the ring of captures, MiB (512)</source>
        <translation>Размер кольцевого буфера записей, МиБ (512)</translation>
    </message>
    <message>
        <source>Alarm if a link brings no value for this long, s (never)</source>
        <translation>Тревога, если по соединению нет значений дольше, с (никогда)</translation>
    </message>
    <message>
        <source>it is named twice</source>
        <translation>указан дважды</translation>
    </message>
    <message>
        <source>another monitor is writing to this project</source>
        <translation>в этот проект пишет другой монитор</translation>
    </message>
    <message>
        <source>writing has failed</source>
        <translation>не удалось записать данные</translation>
    </message>
    <message>
        <source>the last results could not be written; is the disk full?</source>
        <translation>не удалось записать последние результаты; не заполнен ли диск?</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Квитировать</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Квитировать все</translation>
    </message>
    <message>
        <source>From the start, or as in 2026-01-02 03:04</source>
        <translation>С начала или в виде 2026-01-02 03:04</translation>
    </message>
    <message>
        <source>Until the end</source>
        <translation>До конца</translation>
    </message>
    <message>
        <source>Pause the statistics</source>
        <translation>Приостановить статистику</translation>
    </message>
    <message>
        <source>No channels</source>
        <translation>Каналов нет</translation>
    </message>
    <message>
        <source>No outages</source>
        <translation>Перерывов связи нет</translation>
    </message>
    <message>
        <source>Whole period</source>
        <translation>Весь период</translation>
    </message>
    <message>
        <source>No values were seen</source>
        <translation>Значений не обнаружено</translation>
    </message>
    <message>
        <source>No findings</source>
        <translation>Замечаний нет</translation>
    </message>
    <message>
        <source>No commands or interrogations were seen</source>
        <translation>Команд и опросов не обнаружено</translation>
    </message>
    <message>
        <source>No data was sent</source>
        <translation>Данные не передавались</translation>
    </message>
    <message>
        <source>The watchdog time is not known, or no cycle was timed</source>
        <translation>Время сторожевого таймера неизвестно или не измерен ни один цикл</translation>
    </message>
    <message>
        <source>Show its traffic</source>
        <translation>Показать трафик</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Увеличить</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Уменьшить</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Хронология</translation>
    </message>
    <message>
        <source>Choose a point to see its trend</source>
        <translation>Выберите точку, чтобы увидеть её график</translation>
    </message>
    <message>
        <source>The first %1 rows; the project&apos;s SQL views have them all</source>
        <translation>Показаны первые строки (%1); все строки есть в SQL-представлениях проекта</translation>
    </message>
    <message>
        <source>Drag or scroll to zoom, and double-click to see all. Keys: + and −, the arrows, Home.</source>
        <translation>Выделите участок или прокрутите колесо, чтобы изменить масштаб; двойной щелчок показывает всё. Клавиши: + и −, стрелки, Home.</translation>
    </message>
    <message>
        <source>%1 from %2 for %3</source>
        <translation>%1 с %2 в течение %3</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Фильтр</translation>
    </message>
    <message>
        <source>Exporting: %1%</source>
        <translation>Экспорт: %1%</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Export cancelled</source>
        <translation>Экспорт отменён</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Экспорт таблицы</translation>
    </message>
    <message>
        <source>CSV (*.csv);;Excel workbook (*.xlsx)</source>
        <translation>CSV (*.csv);;Книга Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Строк: %1</translation>
    </message>
    <message>
        <source>Rows: %1 of %2</source>
        <translation>Строк: %1 из %2</translation>
    </message>
    <message>
        <source>Copied the first %1 rows; Export writes them all</source>
        <translation>Скопированы первые строки (%1); «Экспорт» записывает все</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Подтверждение</translation>
    </message>
    <message>
        <source>Nothing was found. Each channel&apos;s Checks tab shows what was checked and what could not be.</source>
        <translation>Ничего не найдено. На вкладке «Проверки» каждого канала показано, что проверено и что проверить не удалось.</translation>
    </message>
    <message>
        <source>Choose a finding to see its explanation and proof.</source>
        <translation>Выберите замечание, чтобы увидеть пояснение и доказательство.</translation>
    </message>
    <message>
        <source>Show packet %1</source>
        <translation>Показать пакет %1</translation>
    </message>
    <message>
        <source>Show channel %1</source>
        <translation>Показать канал %1</translation>
    </message>
    <message>
        <source>Related packets:</source>
        <translation>Связанные пакеты:</translation>
    </message>
    <message>
        <source>Not checked: no link has been held to a form</source>
        <translation>Не проверено: ни одно соединение не сверялось с формуляром</translation>
    </message>
    <message>
        <source>Open a capture, then choose Hold the capture to this form.</source>
        <translation>Откройте запись трафика и выберите «Сверить запись с формуляром».</translation>
    </message>
    <message>
        <source>Can they work together?</source>
        <translation>Совместимы?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>Here: &quot;%1&quot;. There: &quot;%2&quot;.</source>
        <translation>Здесь: «%1». Там: «%2».</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Различие</translation>
    </message>
    <message>
        <source>What to change</source>
        <translation>Что изменить</translation>
    </message>
    <message>
        <source>The form has no contradictions</source>
        <translation>В формуляре нет противоречий</translation>
    </message>
    <message>
        <source>Compare… shows here how another form differs</source>
        <translation>«Сравнить…» покажет здесь, чем отличается другой формуляр</translation>
    </message>
    <message>
        <source>Type X (standard direction), R (reverse), B (both) or Delete, or double-click. The standard forbids the shaded cells.</source>
        <translation>Нажмите X (стандартное направление), R (обратное), B (оба) или Delete либо дважды щёлкните. Затенённые ячейки запрещены стандартом.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>Conformance</source>
        <translation>Соответствие</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Создать</translation>
    </message>
    <message>
        <source>Learn from the capture</source>
        <translation>Составить по записи</translation>
    </message>
    <message>
        <source>Hold the capture to this form</source>
        <translation>Сверить запись с формуляром</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Открыть…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Save in the project</source>
        <translation>Сохранить в проекте</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Сравнить…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Печать…</translation>
    </message>
    <message>
        <source>Open an agreement form</source>
        <translation>Открыть формуляр согласования</translation>
    </message>
    <message>
        <source>Agreement forms (*.json *.busproof);;All files (*)</source>
        <translation>Формуляры согласования (*.json *.busproof);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Not saved as a file</source>
        <translation>Не сохранён в файл</translation>
    </message>
    <message>
        <source>Learnt from %1</source>
        <translation>Составлен по записи %1</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>Unsaved agreement form</source>
        <translation>Формуляр согласования не сохранён</translation>
    </message>
    <message>
        <source>The agreement form has been changed. Save it first?</source>
        <translation>Формуляр согласования изменён. Сначала сохранить его?</translation>
    </message>
    <message>
        <source>Save the agreement form</source>
        <translation>Сохранить формуляр согласования</translation>
    </message>
    <message>
        <source>Agreement forms (*.json)</source>
        <translation>Формуляры согласования (*.json)</translation>
    </message>
    <message>
        <source>The capture has been moved or changed. Add it to the project again.</source>
        <translation>Запись трафика перемещена или изменена. Добавьте её в проект заново.</translation>
    </message>
    <message>
        <source>Print the agreement form</source>
        <translation>Печать формуляра согласования</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;HTML (*.html)</source>
        <translation>PDF (*.pdf);;HTML (*.html)</translation>
    </message>
    <message>
        <source>The form was written to %1</source>
        <translation>Формуляр записан в %1</translation>
    </message>
    <message>
        <source>No signal was read</source>
        <translation>Не прочитано ни одного сигнала</translation>
    </message>
    <message>
        <source>Every row was read</source>
        <translation>Все строки прочитаны</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Импорт: %1</translation>
    </message>
    <message>
        <source>Common address, if not in the list</source>
        <translation>Общий адрес ASDU, если его нет в перечне</translation>
    </message>
    <message>
        <source>Add to the list</source>
        <translation>Добавить в перечень</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Заменить перечень</translation>
    </message>
    <message>
        <source>Signals read: %1. Problems: %2.</source>
        <translation>Прочитано сигналов: %1. Проблем: %2.</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Проблемы и примечания</translation>
    </message>
    <message>
        <source>import signals</source>
        <translation>импорт сигналов</translation>
    </message>
    <message>
        <source>change %1</source>
        <translation>изменение «%1»</translation>
    </message>
    <message>
        <source>%1. It stays at &quot;%2&quot;.</source>
        <translation>%1. Остаётся значение «%2».</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>add station</source>
        <translation>добавление станции</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>remove station</source>
        <translation>удаление станции</translation>
    </message>
    <message>
        <source>change signal</source>
        <translation>изменение сигнала</translation>
    </message>
    <message>
        <source>add signal</source>
        <translation>добавление сигнала</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Импорт…</translation>
    </message>
    <message>
        <source>remove signals</source>
        <translation>удаление сигналов</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обмена</translation>
    </message>
    <message>
        <source>paste signals</source>
        <translation>добавление сигналов из буфера обмена</translation>
    </message>
    <message>
        <source>the row has more cells than fit</source>
        <translation>в строке больше ячеек, чем помещается</translation>
    </message>
    <message>
        <source>Import a signal list</source>
        <translation>Импорт перечня сигналов</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>Таблицы (*.xlsx *.csv *.tsv *.txt);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Export the signal list</source>
        <translation>Экспорт перечня сигналов</translation>
    </message>
    <message>
        <source>Excel (*.xlsx);;CSV (*.csv)</source>
        <translation>Excel (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>change marks</source>
        <translation>изменение отметок</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Choose a version to see its octets</source>
        <translation>Выберите версию, чтобы увидеть её октеты</translation>
    </message>
    <message>
        <source>Roll back…</source>
        <translation>Откатить…</translation>
    </message>
    <message>
        <source>Back up from a device…</source>
        <translation>Снять копию с устройства…</translation>
    </message>
    <message>
        <source>Restore to a device…</source>
        <translation>Восстановить в устройство…</translation>
    </message>
    <message>
        <source>F-addresses with iParameters: %1. Versions: %2</source>
        <translation>F-адресов с i-параметрами: %1. Версий: %2</translation>
    </message>
    <message>
        <source>Saves and restores in a capture arrive here by themselves. Backing up and restoring have not been tried on real devices.</source>
        <translation>Сохранения и восстановления из записи трафика попадают сюда автоматически. Снятие копии и восстановление на реальных устройствах не испытывались.</translation>
    </message>
    <message>
        <source>This changes the plant:

%1</source>
        <translation>Это воздействует на объект:

%1</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Записать</translation>
    </message>
    <message>
        <source>%1 — channel %2, %3</source>
        <translation>%1 — канал %2, %3</translation>
    </message>
    <message>
        <source>Busproof looks for IEC 104 and Modbus on any TCP port, and for PROFINET and EtherCAT with their safety protocols. Traffic shows what the capture holds instead. If the links should be there, check which switch port was mirrored.</source>
        <translation>Busproof ищет МЭК 104 и Modbus на любом TCP-порту, а также PROFINET и EtherCAT с их протоколами безопасности. Что есть в записи вместо них, показано на странице «Трафик». Если соединения должны там быть, проверьте, какой порт коммутатора зеркалировался.</translation>
    </message>
    <message>
        <source>The monitor has stopped</source>
        <translation>Монитор остановлен</translation>
    </message>
    <message>
        <source>Nothing has been watched since %1 UTC. What follows is as it was then.</source>
        <translation>Наблюдение не ведётся с %1 UTC. Ниже показано состояние на тот момент.</translation>
    </message>
    <message>
        <source>States over time (UTC), for the first %1 tiles</source>
        <translation>Состояния во времени (UTC), только первые плитки (%1)</translation>
    </message>
    <message>
        <source>States over time (UTC)</source>
        <translation>Состояния во времени (UTC)</translation>
    </message>
    <message>
        <source>as in 2026-01-02 03:04</source>
        <translation>например, 2026-01-02 03:04</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предварительный просмотр</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Разделы</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Экспорт отчёта</translation>
    </message>
    <message>
        <source>Open a capture or a project to report on.</source>
        <translation>Откройте запись трафика или проект, чтобы составить отчёт.</translation>
    </message>
    <message>
        <source>Making the preview…</source>
        <translation>Подготовка просмотра…</translation>
    </message>
    <message>
        <source>Pages: %1, shown here: %2</source>
        <translation>Страниц: %1, показано: %2</translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation>Отчёт записан в %1</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Сохранить копию…</translation>
    </message>
    <message>
        <source>Defaults and ranges of %1</source>
        <translation>Значения по умолчанию и диапазоны: %1</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Сохранить копию</translation>
    </message>
    <message>
        <source>The copy differs from %1 only in these values and the two CRCs</source>
        <translation>Копия отличается от %1 только этими значениями и двумя CRC</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Сохранение %1</translation>
    </message>
    <message>
        <source>The copy was checked and saved as %1</source>
        <translation>Копия проверена и сохранена как %1</translation>
    </message>
    <message>
        <source>Open an ESI file that has FSoE modules</source>
        <translation>Откройте файл ESI с модулями FSoE</translation>
    </message>
    <message>
        <source>Add a module as a slave</source>
        <translation>Добавьте модуль как ведомое устройство</translation>
    </message>
    <message>
        <source>No signals</source>
        <translation>Сигналов нет</translation>
    </message>
    <message>
        <source>Add as a slave…</source>
        <translation>Добавить как ведомое…</translation>
    </message>
    <message>
        <source>remove slave</source>
        <translation>удаление ведомого устройства</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Сигналы</translation>
    </message>
    <message>
        <source>Open an ESI file…</source>
        <translation>Открыть файл ESI…</translation>
    </message>
    <message>
        <source>add slave</source>
        <translation>добавление ведомого устройства</translation>
    </message>
    <message>
        <source>Parameter block: %1</source>
        <translation>Блок параметров: %1</translation>
    </message>
    <message>
        <source>The file gives no default for the marked values. Enter them.</source>
        <translation>Для отмеченных параметров в файле нет значений по умолчанию. Введите их.</translation>
    </message>
    <message>
        <source>change slave</source>
        <translation>изменение ведомого устройства</translation>
    </message>
    <message>
        <source>Add to the plan…</source>
        <translation>Добавить в план…</translation>
    </message>
    <message>
        <source>Defaults and ranges…</source>
        <translation>Умолчания и диапазоны…</translation>
    </message>
    <message>
        <source>The layout could not be read</source>
        <translation>Не удалось прочитать структуру данных</translation>
    </message>
    <message>
        <source>Device files</source>
        <translation>Файлы описания устройств</translation>
    </message>
    <message>
        <source>Open a device file…</source>
        <translation>Открыть файл описания…</translation>
    </message>
    <message>
        <source>I/O layout</source>
        <translation>Структура ввода-вывода</translation>
    </message>
    <message>
        <source>F-parameters</source>
        <translation>F-параметры</translation>
    </message>
    <message>
        <source>CRCs</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>The library is empty</source>
        <translation>Библиотека пуста</translation>
    </message>
    <message>
        <source>Open a maker&apos;s GSD or GSDML file, or drop it on the window. A .gsdx or .zip need not be unpacked.</source>
        <translation>Откройте файл GSD или GSDML от изготовителя или перетащите его в окно. Распаковывать .gsdx и .zip не нужно.</translation>
    </message>
    <message>
        <source>Passed: its three CRCs are right and it keeps the rules.</source>
        <translation>Пройдено: все три CRC верны, правила соблюдены.</translation>
    </message>
    <message>
        <source>remove device file</source>
        <translation>удаление файла описания устройства</translation>
    </message>
    <message>
        <source>No module is chosen</source>
        <translation>Модуль не выбран</translation>
    </message>
    <message>
        <source>Add one from the Library, or paste a record below to decode it.</source>
        <translation>Добавьте модуль с вкладки «Библиотека» или вставьте ниже запись параметров, чтобы расшифровать её.</translation>
    </message>
    <message>
        <source>This value is not allowed</source>
        <translation>Это значение недопустимо</translation>
    </message>
    <message>
        <source>The value was not taken</source>
        <translation>Значение не принято</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Переместить…</translation>
    </message>
    <message>
        <source>remove module</source>
        <translation>удаление модуля</translation>
    </message>
    <message>
        <source>Safety modules</source>
        <translation>Модули безопасности</translation>
    </message>
    <message>
        <source>Add module</source>
        <translation>Добавить модуль</translation>
    </message>
    <message>
        <source>Move module</source>
        <translation>Переместить модуль</translation>
    </message>
    <message>
        <source>Assign addresses</source>
        <translation>Назначить адреса</translation>
    </message>
    <message>
        <source>Numbers the modules in the order of station and slot, passing over addresses that other stations use.</source>
        <translation>Нумерует модули по порядку станций и слотов, пропуская адреса, занятые другими станциями.</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>Все станции</translation>
    </message>
    <message>
        <source>First F_Dest_Add</source>
        <translation>Первый F_Dest_Add</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>без изменений</translation>
    </message>
    <message>
        <source>assign addresses</source>
        <translation>назначение адресов</translation>
    </message>
    <message>
        <source>Add modules from the Library, or import a table</source>
        <translation>Добавьте модули с вкладки «Библиотека» или импортируйте таблицу</translation>
    </message>
    <message>
        <source>Assign addresses…</source>
        <translation>Назначить адреса…</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Подписать</translation>
    </message>
    <message>
        <source>sign the plan</source>
        <translation>подписание плана</translation>
    </message>
    <message>
        <source>Import an address plan</source>
        <translation>Импорт плана адресов</translation>
    </message>
    <message>
        <source>Rows imported: %1</source>
        <translation>Импортировано строк: %1</translation>
    </message>
    <message>
        <source>import a table</source>
        <translation>импорт таблицы</translation>
    </message>
    <message>
        <source>Record in hex</source>
        <translation>Запись параметров в шестнадцатеричном виде</translation>
    </message>
    <message>
        <source>Paste a record or PROFIBUS block in hex to verify it and compare it with this one</source>
        <translation>Вставьте запись параметров или блок PROFIBUS в шестнадцатеричном виде, чтобы проверить и сравнить с этой записью</translation>
    </message>
    <message>
        <source>Paste a record or PROFIBUS block in hex to decode and verify it</source>
        <translation>Вставьте запись параметров или блок PROFIBUS в шестнадцатеричном виде, чтобы расшифровать и проверить</translation>
    </message>
    <message>
        <source>Not a record</source>
        <translation>Это не запись параметров</translation>
    </message>
    <message>
        <source>CRC1 is right, and the record is the configured one</source>
        <translation>CRC1 верна, запись параметров совпадает с заданной</translation>
    </message>
    <message>
        <source>CRC1 is right</source>
        <translation>CRC1 верна</translation>
    </message>
    <message>
        <source>Record: %1</source>
        <translation>Запись параметров: %1</translation>
    </message>
    <message>
        <source>Each change to the library and the plan will be listed here</source>
        <translation>Здесь будут перечислены все изменения библиотеки и плана</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Модули</translation>
    </message>
    <message>
        <source>Address plan</source>
        <translation>План адресов</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал изменений</translation>
    </message>
    <message>
        <source>Files that you open will be listed here.</source>
        <translation>Здесь будут перечислены файлы, которые вы открывали.</translation>
    </message>
    <message>
        <source>Drop a capture on this window to see which links it holds, which of them are unhealthy, why, and the packet that proves it.</source>
        <translation>Перетащите запись трафика в это окно, чтобы увидеть, какие в ней есть соединения, какие из них неисправны, почему и какой пакет это доказывает.</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Открыть запись трафика</translation>
    </message>
    <message>
        <source>pcap or pcapng, from Wireshark or tcpdump. Several files are merged by time.</source>
        <translation>pcap или pcapng из Wireshark или tcpdump. Несколько файлов объединяются по времени.</translation>
    </message>
    <message>
        <source>Listen on an interface</source>
        <translation>Прослушивать интерфейс</translation>
    </message>
    <message>
        <source>Watch a mirror port, with alarms and a ring of captures.</source>
        <translation>Наблюдение за зеркальным портом с тревогами и кольцевым буфером записей.</translation>
    </message>
    <message>
        <source>Open a device file</source>
        <translation>Открыть файл описания устройства</translation>
    </message>
    <message>
        <source>GSD, GSDML or ESI, to check it and set its safety parameters.</source>
        <translation>GSD, GSDML или ESI: проверка файла и настройка параметров безопасности.</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Открыть проект</translation>
    </message>
    <message>
        <source>Saved analyses and an address plan. It needs no other file.</source>
        <translation>Сохранённые анализы и план адресов. Другие файлы не нужны.</translation>
    </message>
    <message>
        <source>It runs live inside the program. Plant a fault and watch it being found.</source>
        <translation>Работает внутри программы в реальном времени. Внесите неисправность и посмотрите, как она будет найдена.</translation>
    </message>
    <message>
        <source>Open the demo capture</source>
        <translation>Открыть демонстрационную запись</translation>
    </message>
    <message>
        <source>Ten minutes of a small waterworks, with faults to find.</source>
        <translation>Десять минут работы небольшой водопроводной станции с неисправностями, которые можно найти.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
    <message>
        <source>HOST:PORT</source>
        <translation>ХОСТ:ПОРТ</translation>
    </message>
    <message>
        <source>none; or as in 88/1=on; 88/513=250</source>
        <translation>нет; или в виде 88/1=on; 88/513=250</translation>
    </message>
    <message>
        <source>Run the test</source>
        <translation>Начать испытания</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Сохранить отчёт…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Сохранить отчёт</translation>
    </message>
    <message>
        <source>Keep in the project</source>
        <translation>Сохранить в проекте</translation>
    </message>
    <message>
        <source>Choose a failed case to see its frames</source>
        <translation>Выберите непройденную проверку, чтобы увидеть её кадры</translation>
    </message>
    <message>
        <source>Points that may be operated</source>
        <translation>Точки, которыми разрешено управлять</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Не проводились</translation>
    </message>
    <message>
        <source>It takes about a minute. It breaks its own connections on purpose, sets the clock if the form has that, and takes the events that are waiting.</source>
        <translation>Испытания занимают около минуты. Программа намеренно обрывает свои соединения, устанавливает часы, если это предусмотрено формуляром, и забирает события из очереди.</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>Идут испытания %1</translation>
    </message>
    <message>
        <source>The timers take the longest.</source>
        <translation>Дольше всего проверяются таймеры.</translation>
    </message>
    <message>
        <source>It cannot run</source>
        <translation>Запуск невозможен</translation>
    </message>
    <message>
        <source>none, or 200/5</source>
        <translation>нет или 200/5</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Встроенные</translation>
    </message>
    <message>
        <source>add an entry</source>
        <translation>добавление элемента</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>элемент %1</translation>
    </message>
    <message>
        <source>remove entries</source>
        <translation>удаление элементов</translation>
    </message>
    <message>
        <source>Open a device map</source>
        <translation>Открыть карту регистров</translation>
    </message>
    <message>
        <source>Maps and tables (*.json *.csv *.xlsx);;All files (*)</source>
        <translation>Карты и таблицы (*.json *.csv *.xlsx);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>Открыть или импортировать…</translation>
    </message>
    <message>
        <source>Save or export…</source>
        <translation>Сохранить или экспортировать…</translation>
    </message>
    <message>
        <source>Add an entry</source>
        <translation>Добавить элемент</translation>
    </message>
    <message>
        <source>Apply to the open capture</source>
        <translation>Применить к открытой записи</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Проблем: %1</translation>
    </message>
    <message>
        <source>Entries: %1, with a scale: %2</source>
        <translation>Элементов: %1, с масштабом: %2</translation>
    </message>
    <message>
        <source>A scale is a factor, or the nominal value over its counts, as in 57.7/5000. An edit fills all selected cells of its column.</source>
        <translation>Масштаб — это множитель или отношение номинального значения к числу его отсчётов, например 57.7/5000. Введённое значение заполняет все выделенные ячейки столбца.</translation>
    </message>
    <message>
        <source>open a map</source>
        <translation>открытие карты</translation>
    </message>
    <message>
        <source>Further notes: %1</source>
        <translation>Ещё примечаний: %1</translation>
    </message>
    <message>
        <source>Save the map</source>
        <translation>Сохранить карту</translation>
    </message>
    <message>
        <source>Device map (*.json);;CSV (*.csv);;Excel workbook (*.xlsx)</source>
        <translation>Карта регистров (*.json);;CSV (*.csv);;Книга Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>The map was written to %1</source>
        <translation>Карта записана в %1</translation>
    </message>
    <message>
        <source>Unsaved device map</source>
        <translation>Карта регистров не сохранена</translation>
    </message>
    <message>
        <source>The device map has edits that are not saved. Save it first?</source>
        <translation>В карте регистров есть несохранённые изменения. Сначала сохранить её?</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>необязательно</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Запустить</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Команды</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Диагностика</translation>
    </message>
    <message>
        <source>Add the traffic so far to the project, for Overview, Findings and Traffic</source>
        <translation>Добавить накопленный трафик в проект для страниц «Обзор», «Замечания» и «Трафик»</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Не запущено</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Остановлено</translation>
    </message>
    <message>
        <source>The tables show how it ended.</source>
        <translation>В таблицах показано состояние на момент остановки.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Отправить</translation>
    </message>
    <message>
        <source>Agreement form: %1. Signals: %2.</source>
        <translation>Формуляр согласования: %1. Сигналов: %2.</translation>
    </message>
    <message>
        <source>without a name</source>
        <translation>без имени</translation>
    </message>
    <message>
        <source>IEC 104 master</source>
        <translation>Контролирующая МЭК 104</translation>
    </message>
    <message>
        <source>IEC 104 outstation</source>
        <translation>Контролируемая МЭК 104</translation>
    </message>
    <message>
        <source>Modbus meters</source>
        <translation>Преобразователи Modbus</translation>
    </message>
    <message>
        <source>Modbus scan</source>
        <translation>Сканирование Modbus</translation>
    </message>
    <message>
        <source>Modbus simulator</source>
        <translation>Имитатор Modbus</translation>
    </message>
    <message>
        <source>Acceptance test</source>
        <translation>Приёмочные испытания</translation>
    </message>
    <message>
        <source>Device map</source>
        <translation>Карта регистров</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Станции</translation>
    </message>
    <message>
        <source>HOST:PORT; a standby address after a comma, further outstations after a space</source>
        <translation>ХОСТ:ПОРТ; резервный адрес — через запятую, другие станции — через пробел</translation>
    </message>
    <message>
        <source>Work to the agreement form</source>
        <translation>Работать по формуляру</translation>
    </message>
    <message>
        <source>Tolerant</source>
        <translation>Нестрогий режим</translation>
    </message>
    <message>
        <source>Common address %1</source>
        <translation>Общий адрес %1</translation>
    </message>
    <message>
        <source>Interrogate every %1 s</source>
        <translation>Опрос каждые %1 с</translation>
    </message>
    <message>
        <source>Interrogate on start</source>
        <translation>Опрос при запуске</translation>
    </message>
    <message>
        <source>Outstations</source>
        <translation>Контролируемые станции</translation>
    </message>
    <message>
        <source>The master connects, interrogates, and keeps the clock set if the form says so. Each command is confirmed first.</source>
        <translation>Контролирующая станция подключается, выполняет опрос и синхронизирует часы, если это указано в формуляре. Каждую команду нужно сначала подтвердить.</translation>
    </message>
    <message>
        <source>Only these masters: IP IP, or form</source>
        <translation>Только эти контролирующие станции: IP IP или form</translation>
    </message>
    <message>
        <source>Redundancy groups: IP,IP IP,IP</source>
        <translation>Группы резервирования: IP,IP IP,IP</translation>
    </message>
    <message>
        <source>a file, or memory; if empty, in the user&apos;s data folder</source>
        <translation>файл или memory; если пусто — в папке данных пользователя</translation>
    </message>
    <message>
        <source>Interrogation before changes</source>
        <translation>Опрос раньше изменений</translation>
    </message>
    <message>
        <source>Modbus devices that feed signals, as the map&apos;s column Signal says</source>
        <translation>Устройства Modbus — источники сигналов согласно столбцу «Сигнал» карты</translation>
    </message>
    <message>
        <source>Listen on</source>
        <translation>Локальный адрес</translation>
    </message>
    <message>
        <source>Events wait in</source>
        <translation>Очередь событий</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Шлюз</translation>
    </message>
    <message>
        <source>The outstation serves the form&apos;s signal list. Values are invalid until they are set or generated.</source>
        <translation>Контролируемая станция выдаёт сигналы по перечню из формуляра. Значения недействительны, пока они не заданы или не сгенерированы.</translation>
    </message>
    <message>
        <source>HOST:PORT or /dev/ttyUSB0:19200:8E1; further ones after a semicolon, each with any unit=, period=, map=</source>
        <translation>ХОСТ:ПОРТ или /dev/ttyUSB0:19200:8E1; другие — через точку с запятой, при необходимости со своими unit=, period=, map=</translation>
    </message>
    <message>
        <source>Every %1 ms</source>
        <translation>Каждые %1 мс</translation>
    </message>
    <message>
        <source>Time-out %1 ms</source>
        <translation>Тайм-аут %1 мс</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>Повторов: %1</translation>
    </message>
    <message>
        <source>Reads the entries of the device map. Nothing is written unless you set the clock.</source>
        <translation>Читает элементы карты регистров. В устройство ничего не записывается, если не устанавливать часы.</translation>
    </message>
    <message>
        <source>Reads one register from each unit id at this one address.</source>
        <translation>Читает по одному регистру с каждого адреса устройства через это подключение.</translation>
    </message>
    <message>
        <source>Serves a three-phase load through the device map, with faults on demand.</source>
        <translation>Выдаёт значения трёхфазной нагрузки по карте регистров, с неисправностями по запросу.</translation>
    </message>
    <message>
        <source>No parts</source>
        <translation>Звеньев нет</translation>
    </message>
    <message>
        <source>They follow once the chain is complete</source>
        <translation>Они появятся, когда цепь будет полной</translation>
    </message>
    <message>
        <source>New function</source>
        <translation>Новая функция</translation>
    </message>
    <message>
        <source>With PROFIsafe…</source>
        <translation>С PROFIsafe…</translation>
    </message>
    <message>
        <source>With FSoE…</source>
        <translation>С FSoE…</translation>
    </message>
    <message>
        <source>Remove function</source>
        <translation>Удалить функцию</translation>
    </message>
    <message>
        <source>remove safety function</source>
        <translation>удаление функции безопасности</translation>
    </message>
    <message>
        <source>Required: %1 ms</source>
        <translation>Требуется: %1 мс</translation>
    </message>
    <message>
        <source>Margin: %1 ms</source>
        <translation>Запас: %1 мс</translation>
    </message>
    <message>
        <source>Insert after it</source>
        <translation>Вставить после</translation>
    </message>
    <message>
        <source>Remove part</source>
        <translation>Удалить звено</translation>
    </message>
    <message>
        <source>Edit part…</source>
        <translation>Изменить звено…</translation>
    </message>
    <message>
        <source>change safety function</source>
        <translation>изменение функции безопасности</translation>
    </message>
    <message>
        <source>The safety function&apos;s name</source>
        <translation>Имя функции безопасности</translation>
    </message>
    <message>
        <source>add safety function</source>
        <translation>добавление функции безопасности</translation>
    </message>
    <message>
        <source>Each safety function needs a name of its own.</source>
        <translation>У каждой функции безопасности должно быть своё имя.</translation>
    </message>
    <message>
        <source>Add one, and enter the delay of each part from its sensor to its actuator.</source>
        <translation>Добавьте функцию и введите задержку каждого звена от датчика до исполнительного устройства.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Поле</translation>
    </message>
    <message>
        <source>%1 (reassembled)</source>
        <translation>%1 (после сборки)</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>Копировать в шестнадцатеричном виде</translation>
    </message>
    <message>
        <source>No packets</source>
        <translation>Пакетов нет</translation>
    </message>
    <message>
        <source>Filter: words, or channel=1 type=36 cause=3 address=100..199 function=3 -testfr</source>
        <translation>Фильтр: слова или channel=1 type=36 cause=3 address=100..199 function=3 -testfr</translation>
    </message>
    <message>
        <source>Searching: %1%</source>
        <translation>Поиск: %1%</translation>
    </message>
    <message>
        <source>Only the packets that prove a finding are shown</source>
        <translation>Показаны только пакеты, доказывающие замечания</translation>
    </message>
    <message>
        <source>Packets: %1 of %2</source>
        <translation>Пакетов: %1 из %2</translation>
    </message>
    <message>
        <source>Packet %1 is not among them</source>
        <translation>Пакета %1 среди них нет</translation>
    </message>
    <message>
        <source>Manual (in English)</source>
        <translation>Руководство (на английском языке)</translation>
    </message>
    <message>
        <source>IEC 104 link parameters</source>
        <translation>Параметры соединения МЭК 104</translation>
    </message>
    <message>
        <source>Enter what the two sides have agreed. Where it is not known, k and t1 are judged by the standard&apos;s defaults, and w, t2 and t3 are only measured.</source>
        <translation>Введите значения, согласованные сторонами. Если они неизвестны, k и t1 оцениваются по значениям по умолчанию из стандарта, а w, t2 и t3 только измеряются.</translation>
    </message>
    <message>
        <source>w, acknowledge after this many</source>
        <translation>w, кадров до подтверждения</translation>
    </message>
    <message>
        <source>t1, wait for an answer (s)</source>
        <translation>t1, ожидание ответа (с)</translation>
    </message>
    <message>
        <source>t2, acknowledge within (s)</source>
        <translation>t2, срок подтверждения (с)</translation>
    </message>
    <message>
        <source>t3, test after silence (s)</source>
        <translation>t3, простой до тестирования (с)</translation>
    </message>
    <message>
        <source>Analyse again</source>
        <translation>Повторить анализ</translation>
    </message>
    <message>
        <source>Stop listening first.</source>
        <translation>Сначала остановите прослушивание.</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Интерфейсы</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>The test is kept for the commissioning report.</source>
        <translation>Испытание сохранено для отчёта о пусконаладке.</translation>
    </message>
    <message>
        <source>This takes a map without problems, and an open capture that is still in its place.</source>
        <translation>Для этого нужны карта без проблем и открытая запись трафика, файл которой остаётся на прежнем месте.</translation>
    </message>
    <message>
        <source>%1 (not saved)</source>
        <translation>%1 (не сохранено)</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Новый проект</translation>
    </message>
    <message>
        <source>No capture is open</source>
        <translation>Запись трафика не открыта</translation>
    </message>
    <message>
        <source>%1, recorded as dropped: %2</source>
        <translation>%1, отмечено потерянных при записи: %2</translation>
    </message>
    <message>
        <source>Busproof projects (*.busproof)</source>
        <translation>Проекты Busproof (*.busproof)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>Open &amp;capture…</source>
        <translation>Открыть &amp;запись трафика…</translation>
    </message>
    <message>
        <source>Open &amp;project…</source>
        <translation>Открыть &amp;проект…</translation>
    </message>
    <message>
        <source>Open the &amp;demo capture</source>
        <translation>Открыть &amp;демонстрационную запись</translation>
    </message>
    <message>
        <source>Export &amp;report…</source>
        <translation>Экспорт &amp;отчёта…</translation>
    </message>
    <message>
        <source>Export the &amp;history of named values…</source>
        <translation>Экспорт &amp;истории именованных значений…</translation>
    </message>
    <message>
        <source>Export the history</source>
        <translation>Экспорт истории</translation>
    </message>
    <message>
        <source>Cl&amp;ose project</source>
        <translation>За&amp;крыть проект</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>Open de&amp;vice file…</source>
        <translation>Открыть &amp;файл описания устройства…</translation>
    </message>
    <message>
        <source>L&amp;isten on an interface…</source>
        <translation>П&amp;рослушивать интерфейс…</translation>
    </message>
    <message>
        <source>Stop listenin&amp;g</source>
        <translation>Ос&amp;тановить прослушивание</translation>
    </message>
    <message>
        <source>Run a &amp;node of the duplicated bus…</source>
        <translation>Запустить &amp;узел дублированной шины…</translation>
    </message>
    <message>
        <source>&amp;Add capture to this project…</source>
        <translation>До&amp;бавить запись трафика в проект…</translation>
    </message>
    <message>
        <source>IEC 104 &amp;link parameters…</source>
        <translation>Пара&amp;метры соединения МЭК 104…</translation>
    </message>
    <message>
        <source>Places of sa&amp;fety PDUs…</source>
        <translation>Располо&amp;жение PDU безопасности…</translation>
    </message>
    <message>
        <source>&amp;Save project as…</source>
        <translation>&amp;Сохранить проект как…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Сохранить проект</translation>
    </message>
    <message>
        <source>&amp;Simulate</source>
        <translation>&amp;Имитация</translation>
    </message>
    <message>
        <source>Unsaved address plan</source>
        <translation>План адресов не сохранён</translation>
    </message>
    <message>
        <source>The address plan is not saved in a project yet. Save it first?</source>
        <translation>План адресов ещё не сохранён в проекте. Сначала сохранить его?</translation>
    </message>
    <message>
        <source>Open device files</source>
        <translation>Открыть файлы описания устройств</translation>
    </message>
    <message>
        <source>Device files (*.xml *.gsdx *.gs? *.zip);;All files (*)</source>
        <translation>Файлы описания устройств (*.xml *.gsdx *.gs? *.zip);;Все файлы (*)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Начало</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>&amp;Обзор</translation>
    </message>
    <message>
        <source>&amp;Findings</source>
        <translation>&amp;Замечания</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Трафик</translation>
    </message>
    <message>
        <source>Op&amp;erations</source>
        <translation>&amp;Эксплуатация</translation>
    </message>
    <message>
        <source>Safety de&amp;vices</source>
        <translation>&amp;Устройства безопасности</translation>
    </message>
    <message>
        <source>&amp;Agreement form</source>
        <translation>&amp;Формуляр согласования</translation>
    </message>
    <message>
        <source>Stat&amp;ions</source>
        <translation>&amp;Станции</translation>
    </message>
    <message>
        <source>i&amp;Par-server</source>
        <translation>iPar-се&amp;рвер</translation>
    </message>
    <message>
        <source>Ti&amp;ming</source>
        <translation>&amp;Время реакции</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Отчёты</translation>
    </message>
    <message>
        <source>Colours of the s&amp;ystem</source>
        <translation>&amp;Цвета системы</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>Свет&amp;лая тема</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>Тё&amp;мная тема</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>The language changes when Busproof is started again.</source>
        <translation>Язык изменится при следующем запуске Busproof.</translation>
    </message>
    <message>
        <source>&amp;Plant a fault</source>
        <translation>Внести &amp;неисправность</translation>
    </message>
    <message>
        <source>The demo plant is running. Choose from the menu &quot;Plant a fault&quot;, and watch the diagnosis.</source>
        <translation>Демонстрационный объект работает. Выберите пункт в меню «Внести неисправность» и следите за диагностикой.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>Help on this page</source>
        <translation>Справка по этой странице</translation>
    </message>
    <message>
        <source>&amp;About Busproof</source>
        <translation>&amp;О программе Busproof</translation>
    </message>
    <message>
        <source>About Busproof</source>
        <translation>О программе Busproof</translation>
    </message>
    <message>
        <source>Busproof %1 checks industrial communication against its rules.

It is a diagnostic aid, not a certified safety component. It is free software under the GNU General Public License, version 3 or later.</source>
        <translation>Busproof %1 проверяет обмен данными в промышленных сетях на соответствие правилам протоколов.

Это средство диагностики, а не сертифицированный компонент безопасности. Это свободная программа, распространяемая по лицензии GNU General Public License версии 3 или более поздней.</translation>
    </message>
    <message>
        <source>Open captures</source>
        <translation>Открыть записи трафика</translation>
    </message>
    <message>
        <source>Captures (*.pcap* *.cap *.dmp);;All files (*)</source>
        <translation>Записи трафика (*.pcap* *.cap *.dmp);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Other settings need a new analysis, but the capture has been moved or changed. Add it to the project again.</source>
        <translation>При других настройках нужен новый анализ, но запись трафика перемещена или изменена. Добавьте её в проект заново.</translation>
    </message>
    <message>
        <source>plant</source>
        <translation>объект</translation>
    </message>
    <message>
        <source>as in 0x22FF</source>
        <translation>например 0x22FF</translation>
    </message>
    <message>
        <source>by the length</source>
        <translation>по длине</translation>
    </message>
    <message>
        <source>24 bits</source>
        <translation>24 бита</translation>
    </message>
    <message>
        <source>32 bits</source>
        <translation>32 бита</translation>
    </message>
    <message>
        <source>V2.6, which is not checked</source>
        <translation>V2.6, не проверяется</translation>
    </message>
    <message>
        <source>Add this PDU</source>
        <translation>Добавить этот PDU</translation>
    </message>
    <message>
        <source>Offset in the Ethernet frame</source>
        <translation>Смещение в кадре Ethernet</translation>
    </message>
    <message>
        <source>Length with CRC2</source>
        <translation>Длина с CRC2</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>Отправитель</translation>
    </message>
    <message>
        <source>as in 0x10003</source>
        <translation>например 0x10003</translation>
    </message>
    <message>
        <source>Add this connection</source>
        <translation>Добавить это соединение</translation>
    </message>
    <message>
        <source>Logical address of the master&apos;s PDU</source>
        <translation>Логический адрес PDU ведущего устройства</translation>
    </message>
    <message>
        <source>Logical address of the slave&apos;s PDU</source>
        <translation>Логический адрес PDU ведомого устройства</translation>
    </message>
    <message>
        <source>Places of safety PDUs</source>
        <translation>Расположение PDU безопасности</translation>
    </message>
    <message>
        <source>Without the start-up, a capture does not show where a PROFIsafe PDU lies. Find it in a cyclic frame&apos;s octets on the page Traffic. FSoE is usually found without help.</source>
        <translation>Если в записи трафика нет запуска соединения, по ней не видно, где находится PDU PROFIsafe. Найдите его в октетах циклического кадра на странице «Трафик». FSoE обычно обнаруживается автоматически.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Страницы</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Обзор</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Эксплуатация</translation>
    </message>
    <message>
        <source>iPar-server</source>
        <translation>iPar-сервер</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Время реакции</translation>
    </message>
    <message>
        <source>Channels (%1)</source>
        <translation>Каналы (%1)</translation>
    </message>
    <message>
        <source>Analyses in this project</source>
        <translation>Анализы в этом проекте</translation>
    </message>
    <message>
        <source>Made %1 UTC</source>
        <translation>Выполнен %1 UTC</translation>
    </message>
    <message>
        <source>Reading the packets for Traffic</source>
        <translation>Чтение пакетов для страницы «Трафик»</translation>
    </message>
    <message>
        <source>An operator opens only projects and captures.</source>
        <translation>Оператор может открывать только проекты и записи трафика.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Открытие %1</translation>
    </message>
    <message>
        <source>Opening the demo capture</source>
        <translation>Открытие демонстрационной записи</translation>
    </message>
    <message>
        <source>Starting the demo plant</source>
        <translation>Запуск демонстрационного объекта</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Имитация</translation>
    </message>
    <message>
        <source>Closing the project</source>
        <translation>Закрытие проекта</translation>
    </message>
    <message>
        <source>Opening analysis %1</source>
        <translation>Открытие анализа %1</translation>
    </message>
    <message>
        <source>Analysing %1</source>
        <translation>Анализ %1</translation>
    </message>
    <message>
        <source>The station&apos;s traffic is in Overview, Findings, Traffic and the channels.</source>
        <translation>Трафик станции показан на страницах «Обзор», «Замечания», «Трафик» и в каналах.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Чтение %1</translation>
    </message>
    <message>
        <source>add device file</source>
        <translation>добавление файла описания устройства</translation>
    </message>
    <message>
        <source>exists already; open it, or choose another name</source>
        <translation>файл уже существует; откройте его или выберите другое имя</translation>
    </message>
    <message>
        <source>Writing the history</source>
        <translation>Сохранение истории</translation>
    </message>
    <message>
        <source>The history was written to %1</source>
        <translation>История записана в %1</translation>
    </message>
    <message>
        <source>Reading the capture was cancelled. Open it again to see every packet.</source>
        <translation>Чтение записи трафика отменено. Откройте её снова, чтобы увидеть все пакеты.</translation>
    </message>
    <message>
        <source>The others are in the ring of captures, in %1</source>
        <translation>Остальные находятся в кольцевом буфере записей, в %1</translation>
    </message>
    <message>
        <source>The capture holds no packets.</source>
        <translation>В записи трафика нет пакетов.</translation>
    </message>
    <message>
        <source>The project keeps these. The others are in the capture, which has been moved or changed: %1</source>
        <translation>Эти пакеты хранятся в проекте. Остальные — в записи трафика, которая перемещена или изменена: %1</translation>
    </message>
    <message>
        <source>The others are being read.</source>
        <translation>Идёт чтение остальных.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>lines that the traffic did not put to the test: %1</source>
        <translation>строк, не проверенных трафиком: %1</translation>
    </message>
    <message>
        <source>the table is larger than the limit of %1 rows, %2 columns or %3 cells</source>
        <translation>таблица больше допустимого размера (строк: %1, столбцов: %2, ячеек: %3)</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>the first page</comment>
        <translation>Начало</translation>
    </message>
    <message>
        <source>EtherCAT master</source>
        <translation>ведущее устройство EtherCAT</translation>
    </message>
    <message>
        <source>Unit id</source>
        <translation>Адрес устройства</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no type, and is taken for a row of sums</source>
        <translation>у «%1» нет типа; строка считается итоговой</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>system</source>
        <translation>система</translation>
    </message>
    <message>
        <source>local time</source>
        <translation>местное время</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice; keep one of them</source>
        <translation>ключ «%1» задан дважды; оставьте один</translation>
    </message>
    <message>
        <source>JSON has no comments, and saving would lose this one; take it out</source>
        <translation>в JSON нет комментариев, и при сохранении этот был бы потерян; удалите его</translation>
    </message>
</context>
</TS>
